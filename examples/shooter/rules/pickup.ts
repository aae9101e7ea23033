import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory } from 'mortise';
import type { Art } from '../art.js';
import { Drift } from '../drift.js';
import { DEPTH, type Point } from '../field.js';
import { Hitbox } from './hitbox.js';

export type PickupKind = 'power' | 'shield' | 'life';

export const Pickups = token<EntityFactory<[kind: PickupKind, from: Point]>>('Pickups');

export class Pickup {
  constructor(
    clock: Clock,
    art: Art,
    entity: Entity,
    readonly kind: PickupKind,
    from: Point,
  ) {
    entity.add(new Sprite(art[kind], { depth: DEPTH.pickup }));
    // Generous, since the ship's own is so small.
    entity.add(new Hitbox(62));
    entity.add(new Drift(clock, entity, { from, heading: Math.PI, speed: 210 }));
  }
}
