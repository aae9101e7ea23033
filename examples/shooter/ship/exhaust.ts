import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script } from 'mortise';
import type { Art } from '../art.js';
import { DEPTH } from '../field.js';

export const Exhausts = token<EntityFactory>('Exhausts');

/** The flame behind the ship. */
export class Exhaust implements Script {
  constructor(
    private readonly clock: Clock,
    art: Art,
    private readonly entity: Entity,
  ) {
    entity.position.y = 40;
    entity.add(new Sprite(art.flame, { originY: 32, depth: DEPTH.bolt }));
  }

  update(): void {
    this.entity.scale.y = 1 + 0.18 * Math.sin(this.clock.time * 45);
  }
}
