import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Random, Script, Timers } from 'mortise';
import type { Art } from './art.js';
import { FIELD } from './field.js';

const SPEED = 180;

export class Star implements Script {
  constructor(
    private readonly clock: Clock,
    art: Art,
    private readonly entity: Entity,
    x: number,
  ) {
    entity.add(new Sprite(art.star));
    entity.position.set(x, -30);
  }

  update(): void {
    this.entity.position.y += SPEED * this.clock.delta;
    this.entity.angle += 2 * this.clock.delta;
    if (this.entity.position.y > FIELD.height + 30) this.entity.destroy();
  }
}

export type Stars = EntityFactory<[x: number]>;
export const Stars = token<Stars>('Stars');

export function dropStars(timers: Timers, random: Random, stars: Stars): void {
  timers.every(0.7, () => stars.create(random.range(40, FIELD.width - 40)));
}
