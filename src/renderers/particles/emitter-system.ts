import { MortiseError } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { EmitterRun, type EmitterContext } from './emitter-run.js';
import { ParticleEmitter } from './particle-emitter.js';
import type { SceneParticles } from './scene-particles.js';
import { ORDER_WORDS } from './table-layout.js';

/** Has each of a scene's emitters place its orders. */
export class EmitterSystem implements System {
  /** After whatever moves entities, and just before the pools are stepped. */
  readonly order = Number.MAX_SAFE_INTEGER - 1;
  readonly #emitters: Query<[ParticleEmitter]>;
  readonly #context: EmitterContext;

  constructor(
    world: World,
    particles: SceneParticles,
    clock: Clock,
    private readonly guard: Guard,
  ) {
    this.#emitters = world.query(ParticleEmitter);
    const [matrix, spare] = [new Float32Array(16), new Float32Array(ORDER_WORDS)];
    this.#context = { particles, clock, matrix, spare };
  }

  update(): void {
    this.#emitters.forEach(this.#step);
  }

  readonly #step = (entity: Entity, emitter: ParticleEmitter): void => {
    const run = (emitter.run ??= new EmitterRun(this.#context, emitter, entity));
    try {
      if (run.entity !== entity) throw shared();
      if (this.#context.clock.delta > 0) run.step();
    } catch (error) {
      this.guard.report(error, emitter, 'update', ownerOf(entity));
    }
  };
}

function shared(): MortiseError {
  const advice = 'Give each its own; they can share the description.';
  return new MortiseError('invalid-argument', `One ParticleEmitter is on two entities. ${advice}`);
}
