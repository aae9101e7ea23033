import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Factory, Script } from 'mortise';
import type { Art } from '../art.js';
import { DEPTH } from '../field.js';
import { Hitbox } from '../rules/hitbox.js';
import { Autopilot } from './autopilot.js';
import type { EnemyKind } from './kinds.js';
import type { Sortie } from './plan-wave.js';
import type { Turret } from './turret.js';

export const Enemies = token<EntityFactory<[Sortie]>>('Enemies');

const FLASH_SECONDS = 0.06;

export class Enemy implements Script {
  readonly kind: EnemyKind;
  health: number;
  private flashEndsAt = 0;
  private readonly sprite: Sprite;

  constructor(
    private readonly clock: Clock,
    art: Art,
    turrets: Factory<Turret, [Entity, Sortie]>,
    entity: Entity,
    sortie: Sortie,
  ) {
    const { kind } = sortie;
    this.kind = kind;
    this.health = Math.floor(kind.health * sortie.armour);
    this.sprite = entity.add(new Sprite(art[kind.art], { depth: DEPTH.enemy }));
    entity.add(new Hitbox(kind.radius));
    entity.add(new Autopilot(clock, entity, sortie));
    entity.add(turrets.create(entity, sortie));
  }

  hurt(damage: number): void {
    this.health -= damage;
    this.flashEndsAt = this.clock.time + FLASH_SECONDS;
  }

  update(): void {
    this.sprite.tint = this.clock.time < this.flashEndsAt ? 0xff9080 : 0xffffff;
  }
}
