import type { Entity, EntityFactory } from 'mortise';
import type { Blast } from '../effects/explosion.js';
import { Enemy } from '../enemies/enemy.js';
import type { Point } from '../field.js';
import type { Loot } from './loot.js';
import type { Scoreboard } from './scoreboard.js';

/** What comes of hitting an enemy. */
export class EnemyDamage {
  constructor(
    private readonly scoreboard: Scoreboard,
    private readonly loot: Loot,
    private readonly explosions: EntityFactory<[Blast]>,
  ) {}

  deal(entity: Entity, damage: number, impact: Point): void {
    const enemy = entity.get(Enemy);
    const { color, radius, points, loot } = enemy.kind;
    enemy.hurt(damage);
    if (enemy.health > 0) {
      this.explosions.create({ at: impact, color: 0x9fe8ff, radius: 22, sound: 'hit' });
      return;
    }
    this.scoreboard.award(points);
    this.explosions.create({ at: entity.position, color, radius: radius * 2.4, sound: 'blast' });
    this.loot.maybeDrop(entity.position, loot);
    entity.destroy();
  }
}
