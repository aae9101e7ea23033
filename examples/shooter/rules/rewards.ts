import type { EntityFactory } from 'mortise';
import type { Blast } from '../effects/explosion.js';
import type { Point } from '../field.js';
import type { Cannon } from '../ship/cannon.js';
import type { Shield } from '../ship/shield.js';
import type { PickupKind } from './pickup.js';
import { MOST_LIVES, type Scoreboard } from './scoreboard.js';

export const PICKUP_POINTS = 250;
const SHIELD_SECONDS = 5;

/** What comes of catching a pick-up. */
export class Rewards {
  constructor(
    private readonly scoreboard: Scoreboard,
    private readonly shield: Shield,
    private readonly cannon: Cannon,
    private readonly explosions: EntityFactory<[Blast]>,
  ) {}

  grant(kind: PickupKind, at: Point): void {
    const { scoreboard } = this;
    scoreboard.award(PICKUP_POINTS);
    this.explosions.create({ at, color: 0xfff2b0, radius: 60, sound: 'pickup' });
    if (kind === 'power') this.cannon.upgrade();
    else if (kind === 'shield') this.shield.raise(SHIELD_SECONDS);
    else scoreboard.lives = Math.min(scoreboard.lives + 1, MOST_LIVES);
  }
}
