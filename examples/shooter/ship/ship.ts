import { Interpolated, Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script } from 'mortise';
import type { Art } from '../art.js';
import { CENTRE, clamp, DEPTH, FIELD } from '../field.js';
import { Hitbox } from '../rules/hitbox.js';
import type { Cannon } from './cannon.js';
import type { Helm } from './helm.js';

export const Ships = token<EntityFactory>('Ships');

const SPEED = 720;
const EDGE = 56;
/** Much smaller than the picture, so that a near miss is a miss. */
const RADIUS = 16;

export class Ship implements Script {
  constructor(
    private readonly clock: Clock,
    private readonly helm: Helm,
    private readonly cannon: Cannon,
    art: Art,
    private readonly entity: Entity,
  ) {
    entity.position.set(CENTRE, FIELD.height - 170);
    entity.add(new Sprite(art.ship, { depth: DEPTH.ship }));
    entity.add(new Hitbox(RADIUS));
    entity.add(new Interpolated());
  }

  update(): void {
    const { entity } = this;
    const { position } = entity;
    const { delta } = this.clock;
    const { x, y } = this.helm.direction(position);
    position.x = clamp(position.x + x * SPEED * delta, EDGE, FIELD.width - EDGE);
    position.y = clamp(position.y + y * SPEED * delta, EDGE * 3, FIELD.height - EDGE);
    entity.angle += (x * 0.2 - entity.angle) * delta * 12;
    if (this.helm.firing) this.cannon.fire(position);
  }
}
