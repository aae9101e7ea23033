import { MortiseError } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Device } from '../../interfaces/device.js';
import type { ParticleDescription } from '../../interfaces/particle-description.js';
import type { BurstOptions, Particles } from '../../interfaces/particles.js';
import type { System } from '../../interfaces/system.js';
import type { Guard } from '../../scene/guard.js';
import { BurstOrder } from './burst-order.js';
import type { PoolCatalog } from './pool-catalog.js';
import type { Pool } from './pool.js';

const DEFAULTS = {};

/** Steps the pools that are awake, and puts them to sleep when their particles are gone. */
export class SceneParticles implements Particles, System {
  /** After whatever may ask for a burst. */
  readonly order = Number.MAX_SAFE_INTEGER;
  /** The pools that are awake, in the order that they are drawn. */
  readonly backToFront: Pool[] = [];
  readonly #parentsFirst: Pool[] = [];
  readonly #burst = new BurstOrder();
  #disposed = false;

  constructor(
    private readonly catalog: PoolCatalog,
    private readonly clock: Clock,
    private readonly device: Device,
    private readonly guard: Guard,
  ) {}

  pool(description: ParticleDescription): Pool {
    if (!this.#disposed) return this.catalog.get(description);
    const advice = 'Use the Particles of the current scene.';
    throw new MortiseError('disposed', `Particles were used after their scene ended. ${advice}`);
  }

  burst(description: ParticleDescription, count: number, options: BurstOptions = DEFAULTS): void {
    const pool = this.pool(description);
    this.#burst.fill(pool.recipe, count, options);
    const { words } = this.#burst;
    if (options.delay) this.wake(pool).orders.addLater(words, options.delay);
    else this.wake(pool).orders.add(words);
  }

  /** Call before giving a pool an order. */
  wake(pool: Pool): Pool {
    if (pool.buffers) return pool;
    pool.wake();
    for (const child of pool.parts.children) this.wake(child);
    this.#parentsFirst.push(pool);
    this.#parentsFirst.sort((a, b) => b.parts.rank - a.parts.rank);
    this.backToFront.push(pool);
    this.backToFront.sort(
      (a, b) => b.recipe.look.depth - a.recipe.look.depth || a.parts.rank - b.parts.rank,
    );
    return pool;
  }

  update(): void {
    if (this.clock.delta <= 0) return;
    const pools = this.#parentsFirst;
    for (let at = 0; at < pools.length; at++) this.#step(pools[at]);
    for (let at = pools.length - 1; at >= 0; at--) if (pools[at].spent) this.#retire(pools[at]);
  }

  dispose(): void {
    this.#disposed = true;
    for (const pool of this.#parentsFirst.splice(0)) pool.sleep();
    this.backToFront.length = 0;
  }

  #retire(pool: Pool): void {
    if (this.#parentsFirst.some(({ parts }) => parts.children.includes(pool))) return;
    pool.sleep();
    for (const pools of [this.#parentsFirst, this.backToFront]) {
      pools.splice(pools.indexOf(pool), 1);
    }
  }

  #step(pool: Pool): void {
    const { clock } = this;
    pool.orders.addDue(clock);
    try {
      pool.parts.table.update(clock);
    } catch (error) {
      this.guard.report(error, pool, 'forces');
    }
    if (this.device.state === 'ready') pool.step(clock);
    else pool.skip();
    pool.orders.restart();
  }
}
