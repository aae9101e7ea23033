import { Sprite, token } from 'mortise';
import type { Entity, EntityFactory, Script } from 'mortise';
import type { Art } from '../art.js';
import { DEPTH } from '../field.js';
import type { Shield } from './shield.js';

export const Bubbles = token<EntityFactory>('Bubbles');

/** Shows the shield. It fades in its last second, as a warning. */
export class Bubble implements Script {
  private readonly sprite: Sprite;

  constructor(
    private readonly shield: Shield,
    art: Art,
    entity: Entity,
  ) {
    this.sprite = entity.add(new Sprite(art.ring, { tint: 0x6de6ff, depth: DEPTH.effect }));
    this.update();
  }

  update(): void {
    const { secondsLeft } = this.shield;
    this.sprite.visible = secondsLeft > 0;
    this.sprite.alpha = Math.min(secondsLeft, 1) * (0.8 + 0.2 * Math.sin(secondsLeft * 14));
  }
}
