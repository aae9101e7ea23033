import { MortiseError } from '../../errors/mortise-error.js';
import type { Dimensions } from '../vectors.js';

/** What every physics component has: it complains if no simulation takes it up. */
export abstract class PhysicsComponent {
  /** @internal */
  claimed = false;
  /** @internal Its class, which a minifier may have renamed. */
  readonly label: string;
  /** @internal */
  readonly dimensions: Dimensions;
  #stepsUnclaimed = 0;

  protected constructor(kind: string, dimensions: 2 | 3) {
    this.label = `${kind}${dimensions}D`;
    this.dimensions = dimensions;
  }

  /** @internal The simulation steps after the scripts, so it has had its chance by the second call. */
  fixedUpdate(): void {
    if (this.claimed || ++this.#stepsUnclaimed !== 2) return;
    const advice = `Add physics${this.dimensions}D, from mortise/physics, to your module's needs.`;
    throw new MortiseError('wiring', `Nothing simulates this ${this.label}. ${advice}`);
  }
}
