import { token } from 'mortise';
import type { Clock, Entity, EntityFactory, Factory, Query, Script, World } from 'mortise';
import type { Launch } from '../drift.js';
import { isInField } from '../field.js';
import { Ship } from '../ship/ship.js';
import type { Sortie } from './plan-wave.js';

export const Turrets = token<Factory<Turret, [Entity, Sortie]>>('Turrets');

const ORB_SPEED = 330;
const RADIANS_BETWEEN_ORBS = 0.24;
/** It holds fire unless the ship is this far below it, so that every shot can be dodged. */
const FAIR_DISTANCE = 260;

/** Fires an enemy's weapon, if it has one, at the ship. */
export class Turret implements Script {
  private readonly ships: Query<[Ship]>;
  private reload: number;

  constructor(
    private readonly clock: Clock,
    world: World,
    private readonly orbs: EntityFactory<[Launch]>,
    private readonly entity: Entity,
    private readonly sortie: Sortie,
  ) {
    this.ships = world.query(Ship);
    this.reload = sortie.reload;
  }

  update(): void {
    const { kind, pace } = this.sortie;
    if (!kind.weapon || !isInField(this.entity.position)) return;
    this.reload -= (this.clock.delta * pace) / kind.weapon.seconds;
    if (this.reload > 0) return;
    this.reload = 1;
    const ship = this.ships.first;
    if (ship) this.fireAt(ship, kind.weapon.orbs);
  }

  private fireAt({ position: target }: Entity, count: number): void {
    const from = this.entity.position;
    if (target.y - from.y < FAIR_DISTANCE) return;
    const aim = Math.atan2(target.x - from.x, from.y - target.y);
    for (let index = 0; index < count; index++) {
      const heading = aim + (index - (count - 1) / 2) * RADIANS_BETWEEN_ORBS;
      this.orbs.create({ from, heading, speed: ORB_SPEED * this.sortie.pace });
    }
  }
}
