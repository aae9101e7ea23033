import type { Clock, OrbitController, Script } from 'mortise';

/** In radians a second. */
const SPEED = 0.15;

/** Carries the camera slowly round, so that the outline can be judged from every side. */
export class Turntable implements Script {
  constructor(
    private readonly clock: Clock,
    private readonly orbit: OrbitController,
  ) {}

  update(): void {
    this.orbit.yaw += SPEED * this.clock.delta;
  }
}
