import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script } from 'mortise';
import type { Art } from '../art.js';
import { Drift, type Launch } from '../drift.js';
import { DEPTH } from '../field.js';
import { Hitbox } from '../rules/hitbox.js';

export const Orbs = token<EntityFactory<[Launch]>>('Orbs');

/** An enemy's shot. It throbs and is drawn on top, so that it is never missed in a crowd. */
export class Orb implements Script {
  constructor(
    private readonly clock: Clock,
    art: Art,
    private readonly entity: Entity,
    launch: Launch,
  ) {
    entity.add(new Sprite(art.orb, { depth: DEPTH.orb }));
    entity.add(new Hitbox(10));
    entity.add(new Drift(clock, entity, launch));
  }

  update(): void {
    const size = 1.1 + 0.12 * Math.sin(this.clock.time * 16);
    this.entity.scale.set(size, size);
  }
}
