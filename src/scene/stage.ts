import type { RenderPass } from '../interfaces/render-pass.js';
import type { System } from '../interfaces/system.js';
import type { EntityWorld } from './entity-world.js';
import type { Guard } from './guard.js';

export type Phase = Exclude<keyof System, 'order'>;

/** What a scene runs and draws, in order. */
export class Stage {
  readonly passes: readonly RenderPass[];
  readonly #systems: readonly System[];

  constructor(
    readonly world: EntityWorld,
    systems: readonly System[],
    passes: readonly RenderPass[],
    private readonly guard: Guard,
  ) {
    this.#systems = systems.toSorted(byOrder);
    this.passes = passes.toSorted(byOrder);
  }

  run(phase: Phase): void {
    this.world.hold();
    try {
      const systems = this.#systems;
      for (let index = 0; index < systems.length; index++) this.guard.call(systems[index], phase);
    } finally {
      this.world.release();
    }
  }
}

function byOrder(a: { order?: number }, b: { order?: number }): number {
  return (a.order ?? 0) - (b.order ?? 0);
}
