import type { ComponentType, Entity, System, World } from 'mortise';
import { Enemy } from '../enemies/enemy.js';
import { Orb } from '../enemies/orb.js';
import { Bolt } from '../ship/bolt.js';
import { Ship } from '../ship/ship.js';
import type { EnemyDamage } from './enemy-damage.js';
import { Hitbox } from './hitbox.js';
import { Pickup } from './pickup.js';
import type { Rewards } from './rewards.js';
import type { ShipDamage } from './ship-damage.js';

const RAMMING_DAMAGE = 2;

/** Finds what touches what. The three services decide what comes of it. */
export class Collisions implements System {
  constructor(
    private readonly world: World,
    private readonly enemyDamage: EnemyDamage,
    private readonly shipDamage: ShipDamage,
    private readonly rewards: Rewards,
  ) {}

  update(): void {
    this.eachContact(Bolt, Enemy, (bolt, enemy) => {
      bolt.destroy();
      this.enemyDamage.deal(enemy, bolt.get(Bolt).damage, bolt.position);
    });
    this.eachContact(Ship, Orb, (ship, orb) => {
      orb.destroy();
      this.shipDamage.strike(ship);
    });
    this.eachContact(Ship, Enemy, (ship, enemy) => {
      if (this.shipDamage.strike(ship)) this.enemyDamage.deal(enemy, RAMMING_DAMAGE, ship.position);
    });
    this.eachContact(Ship, Pickup, (_, pickup) => {
      pickup.destroy();
      this.rewards.grant(pickup.get(Pickup).kind, pickup.position);
    });
  }

  /** Tries every pair, which is fast enough for a few dozen of each. */
  private eachContact(
    first: ComponentType,
    second: ComponentType,
    onContact: (first: Entity, second: Entity) => void,
  ): void {
    const others = this.world.query(Hitbox, second);
    this.world.query(Hitbox, first).forEach((entity, hitbox) => {
      const { x, y } = entity.position;
      others.forEach((other, otherHitbox) => {
        if (!entity.alive) return;
        const { position } = other;
        if (hitbox.touches(otherHitbox, position.x - x, position.y - y)) onContact(entity, other);
      });
    });
  }
}
