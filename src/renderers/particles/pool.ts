import type { ShaderMaterial } from '../../effects/shader-material.js';
import type { Clock } from '../../interfaces/clock.js';
import type { ParticleForces } from '../../interfaces/particle-description.js';
import type { ParticleCounts, ParticlePool, ParticleState } from '../../interfaces/particles.js';
import type { StreamBuffer, Streams } from '../../interfaces/streams.js';
import { Orders } from './orders.js';
import { ParticleBuffers } from './particle-buffers.js';
import type { ParticleEffects } from './particle-effects.js';
import type { PoolTable } from './pool-table.js';
import type { Recipe } from './read-recipe.js';

const APPEND = { append: true };
/** Seeds pass through 32-bit floats. */
export const SEEDS = 2 ** 24;
/** How long the buffers outlast the particles, in case more come. Ages on the GPU drift, too. */
const LINGER = 1;
const DRIFT = 1.01;

export interface PoolParts {
  readonly recipe: Recipe;
  readonly table: PoolTable;
  /** One for each of the recipe's links. */
  readonly children: readonly Pool[];
  /** Higher than every child's. */
  readonly rank: number;
  readonly seed: number;
}

/** The particles of one description. It has buffers only while some may be alive. */
export class Pool implements ParticlePool {
  visible = true;
  readonly capacity: number;
  readonly forces: ParticleForces;
  readonly recipe: Recipe;
  readonly orders: Orders;
  readonly billboards: ShaderMaterial;
  /** There while it is awake. */
  buffers: ParticleBuffers | undefined = undefined;
  /** Seconds until it can sleep. The CPU knows no count, but it knows the longest life. */
  private wakeful = 0;
  private refused = 0;
  private seed: number;
  readonly #spawn: ShaderMaterial;
  readonly #breeds: readonly ShaderMaterial[];
  readonly #advance: ShaderMaterial;

  constructor(
    private readonly streams: Streams,
    private readonly effects: ParticleEffects,
    readonly parts: PoolParts,
  ) {
    const { recipe, table, children, seed } = parts;
    this.recipe = recipe;
    this.capacity = recipe.capacity;
    this.forces = table.forces;
    this.seed = seed;
    this.orders = new Orders(recipe.capacity);
    this.billboards = effects.billboards(recipe.look.values);
    if (recipe.space.flat) this.billboards.state = { depth: 'none' };
    this.#spawn = effects.stage('spawn', recipe.birth);
    this.#advance = effects.stage('advance');
    this.#breeds = recipe.links.map(({ values }, at) =>
      effects.stage('breed', { ...children[at].recipe.birth, ...values, seed: at }),
    );
    // A capacity that the device cannot hold is an error now, rather than at the first birth.
    this.#createBuffers().dispose();
    Object.seal(this);
  }

  /** Whether it has nothing left to do. */
  get spent(): boolean {
    return this.wakeful <= 0 && !this.orders.waiting;
  }

  wake(): void {
    this.buffers ??= this.#createBuffers();
  }

  sleep(): void {
    this.buffers?.dispose();
    this.buffers = undefined;
    this.wakeful = this.refused = 0;
  }

  /** Runs one update. It and its children must be awake, and they must come after it. */
  step(clock: Clock): void {
    const { streams, orders } = this;
    const { table, children } = this.parts;
    const buffers = this.buffers as ParticleBuffers;
    const tableAt = table.write(this.effects.data);
    this.wakeful -= clock.delta;
    this.refused = orders.refused;
    if (orders.total > 0) {
      this.#nextSeed();
      this.#spawn.set('ordersAt', orders.write(this.effects.data)).set('orders', orders.count);
      this.#spawn.set('seed', this.seed).set('tableAt', tableAt).set('elapsed', clock.delta);
      streams.run(this.#spawn, orders.total, this.#nursery(), APPEND);
    }
    for (let at = 0; at < children.length; at++) {
      const breed = this.#breeds[at].set('tableAt', tableAt).set('elapsed', clock.delta);
      streams.run(breed, buffers.current, children[at].#nursery(), APPEND);
    }
    this.#advance.set('tableAt', tableAt).set('elapsed', clock.delta);
    streams.run(this.#advance, buffers.current, buffers.spare);
    buffers.swap();
  }

  /** In place of `step` while there is no device, so that later births are as they would have been. */
  skip(): void {
    if (this.orders.total > 0) this.#nextSeed();
  }

  /** Readies `billboards` for a draw before the next submit, and gives what to draw. */
  aboutToDraw(): StreamBuffer {
    this.billboards.set('tableAt', this.parts.table.write(this.effects.data));
    return (this.buffers as ParticleBuffers).current;
  }

  async count(): Promise<ParticleCounts> {
    return (await this.buffers?.count(this.refused)) ?? { alive: 0, dropped: 0 };
  }

  async read(): Promise<ParticleState[]> {
    return (await this.buffers?.read()) ?? [];
  }

  clear(): void {
    this.orders.clear();
    this.buffers?.current.clear();
    this.wakeful = Math.min(this.wakeful, LINGER);
  }

  async prepare(): Promise<void> {
    const { streams } = this;
    const buffers = this.#createBuffers();
    const { current, spare } = buffers;
    try {
      await Promise.all([
        streams.prepareRun(this.#spawn, 1, current),
        ...[this.#advance, ...this.#breeds].map((one) => streams.prepareRun(one, current, spare)),
        ...this.parts.children.map((child) => child.prepare()),
      ]);
    } finally {
      buffers.dispose();
    }
  }

  #nextSeed(): void {
    this.seed = (this.seed + 1) % SEEDS;
  }

  /** Where newborns go. */
  #nursery(): StreamBuffer {
    this.wakeful = this.recipe.longestLife * DRIFT + LINGER;
    return (this.buffers as ParticleBuffers).current;
  }

  /** They take no memory until they are used. */
  #createBuffers(): ParticleBuffers {
    return new ParticleBuffers(this.streams, this.recipe);
  }
}
