import type { Clock, EntityFactory } from 'mortise';
import type { Launch } from '../drift.js';
import type { Point } from '../field.js';
import type { Sounds } from '../sound/sounds.js';

const RELOAD_SECONDS = 0.16;
const BOLT_SPEED = 1500;
/** For each level, its barrels: -1 is the left wing's, and 1 the right's. */
const BARRELS = [[0], [-0.5, 0.5], [-1, 0, 1], [-1.6, -0.5, 0.5, 1.6]];

/** The ship's gun, which pick-ups improve. */
export class Cannon {
  private level = 0;
  private readyAt = 0;

  constructor(
    private readonly clock: Clock,
    private readonly bolts: EntityFactory<[Launch]>,
    private readonly sounds: Sounds,
  ) {}

  /** Does nothing while it reloads. */
  fire({ x, y }: Point): void {
    if (this.clock.time < this.readyAt) return;
    this.readyAt = this.clock.time + RELOAD_SECONDS;
    this.sounds.play('shot', { x, y });
    for (const barrel of BARRELS[this.level]) {
      const from = { x: x + barrel * 30, y: y - 56 + Math.abs(barrel) * 20 };
      this.bolts.create({ from, heading: barrel ** 3 * 0.04, speed: BOLT_SPEED });
    }
  }

  upgrade(): void {
    this.level = Math.min(this.level + 1, BARRELS.length - 1);
  }

  downgrade(): void {
    this.level = Math.max(this.level - 1, 0);
  }
}
