import { MortiseError } from '../errors/mortise-error.js';
import type { FailurePolicy } from '../interfaces/failure-policy.js';
import type { RenderPass } from '../interfaces/render-pass.js';
import type { System } from '../interfaces/system.js';
import type { EntityWorld } from './entity-world.js';
import { hookFailure } from './failures.js';

export type Phase = Exclude<keyof System, 'order'>;

/** What a scene runs and draws, in order. */
export class Stage {
  readonly passes: readonly RenderPass[];
  readonly #systems: readonly System[];

  constructor(
    readonly world: EntityWorld,
    systems: readonly System[],
    passes: readonly RenderPass[],
    private readonly failures: FailurePolicy,
  ) {
    this.#systems = systems.toSorted(byOrder);
    this.passes = passes.toSorted(byOrder);
  }

  run(phase: Phase): void {
    this.world.hold();
    try {
      for (let index = 0; index < this.#systems.length; index++) {
        this.#call(this.#systems[index], phase);
      }
    } finally {
      this.world.release();
    }
  }

  #call(system: System, phase: Phase): void {
    try {
      system[phase]?.();
    } catch (error) {
      // The policy has seen this one, from a script or timer, and chose to throw it.
      if (error instanceof MortiseError && error.code === 'script-failed') throw error;
      this.failures.handle(hookFailure(system, phase, error), system);
    }
  }
}

function byOrder(a: { order?: number }, b: { order?: number }): number {
  return (a.order ?? 0) - (b.order ?? 0);
}
