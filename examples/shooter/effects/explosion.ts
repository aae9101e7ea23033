import { token } from 'mortise';
import type { Entity, EntityFactory, Random, Script } from 'mortise';
import type { Point } from '../field.js';
import type { EffectName, Sounds } from '../sound/sounds.js';
import type { GlowLook } from './glow.js';

export interface Blast {
  readonly at: Point;
  readonly color: number;
  readonly radius: number;
  readonly sound: EffectName;
}

export const Explosions = token<EntityFactory<[Blast]>>('Explosions');

/** A flash, a shock ring and sparks, as children. It ends with the last of them. */
export class Explosion implements Script {
  constructor(
    random: Random,
    glows: EntityFactory<[GlowLook]>,
    sounds: Sounds,
    private readonly entity: Entity,
    { at, color, radius, sound }: Blast,
  ) {
    const seconds = Math.sqrt(radius) / 20;
    const add = (look: GlowLook): void => {
      const glow = glows.create(look);
      glow.parent = entity;
      glow.angle = random.range(-Math.PI, Math.PI);
    };
    sounds.play(sound, at);
    entity.position.set(at.x, at.y);
    add({ art: 'spark', color, seconds, radii: [radius * 0.8, radius * 1.3] });
    add({ art: 'ring', color, seconds: seconds * 0.8, radii: [radius * 0.2, radius * 1.1] });
    add({ art: 'spark', color: 0xffffff, seconds: seconds * 0.6, radii: [radius, radius * 0.3] });
    for (let spark = 0; spark < radius / 7; spark++) {
      add({
        art: 'spark',
        color: random.pick([color, color, 0xfff0c0]),
        seconds: seconds * random.range(0.8, 1.5),
        radii: [random.range(10, 20), 5],
        travel: radius * random.range(0.6, 1.7),
      });
    }
  }

  update(): void {
    if (this.entity.children.length === 0) this.entity.destroy();
  }
}
