import type { Entity, EntityFactory } from 'mortise';
import type { Blast } from '../effects/explosion.js';
import type { Cannon } from '../ship/cannon.js';
import type { Shield } from '../ship/shield.js';
import type { Scoreboard } from './scoreboard.js';

export const GRACE_SECONDS = 2.5;

/** What comes of the ship being hit. */
export class ShipDamage {
  constructor(
    private readonly scoreboard: Scoreboard,
    private readonly shield: Shield,
    private readonly cannon: Cannon,
    private readonly explosions: EntityFactory<[Blast]>,
  ) {}

  /** Says whether the blow got past the shield. */
  strike(ship: Entity): boolean {
    if (this.shield.secondsLeft > 0) return false;
    const last = --this.scoreboard.lives === 0;
    const radius = last ? 300 : 190;
    this.explosions.create({ at: ship.position, color: 0x7fdcff, radius, sound: 'crash' });
    this.cannon.downgrade();
    this.shield.raise(GRACE_SECONDS);
    if (last) ship.destroy();
    return true;
  }
}
