import type { Clock, System } from 'mortise';
import type { RipplePool } from './ripple-pool.js';

/** Ages the ripples on game time, so that they pause and slow down with the game. */
export class RippleSystem implements System {
  // Before scripts, so that they feel the ripples as this frame will show them.
  readonly order = -1;

  constructor(
    private readonly clock: Clock,
    private readonly pool: RipplePool,
  ) {}

  update(): void {
    this.pool.advance(this.clock.delta);
  }
}
