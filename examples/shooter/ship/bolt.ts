import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory } from 'mortise';
import type { Art } from '../art.js';
import { Drift, type Launch } from '../drift.js';
import { DEPTH } from '../field.js';
import { Hitbox } from '../rules/hitbox.js';

export const Bolts = token<EntityFactory<[Launch]>>('Bolts');

/** The player's shot. */
export class Bolt {
  readonly damage = 1;

  constructor(clock: Clock, art: Art, entity: Entity, launch: Launch) {
    entity.angle = launch.heading;
    entity.add(new Sprite(art.bolt, { depth: DEPTH.bolt }));
    entity.add(new Hitbox(14));
    entity.add(new Drift(clock, entity, launch));
  }
}
