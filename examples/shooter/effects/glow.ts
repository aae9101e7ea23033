import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script } from 'mortise';
import type { Art } from '../art.js';
import { DEPTH } from '../field.js';

export interface GlowLook {
  readonly art: 'spark' | 'ring';
  readonly color: number;
  readonly seconds: number;
  /** Its radius when it starts and ends. */
  readonly radii: readonly [number, number];
  /** How far it flies, along its entity's angle. */
  readonly travel?: number;
}

export const Glows = token<EntityFactory<[GlowLook]>>('Glows');

/** One piece of an explosion. It bursts out, slows and fades. */
export class Glow implements Script {
  private age = 0;
  private readonly sprite: Sprite;

  constructor(
    private readonly clock: Clock,
    art: Art,
    private readonly entity: Entity,
    private readonly look: GlowLook,
  ) {
    this.sprite = entity.add(new Sprite(art[look.art], { tint: look.color, depth: DEPTH.effect }));
  }

  start(): void {
    this.pose(0);
  }

  update(): void {
    this.age += this.clock.delta;
    if (this.age < this.look.seconds) this.pose(this.age / this.look.seconds);
    else this.entity.destroy();
  }

  private pose(progress: number): void {
    const { entity, sprite } = this;
    const { radii, travel = 0 } = this.look;
    const eased = 1 - (1 - progress) ** 3;
    const size = (radii[0] + (radii[1] - radii[0]) * eased) / (sprite.texture.width / 2);
    const { angle } = entity;
    // Whatever flies is stretched into a streak.
    entity.scale.set(travel > 0 ? size * 2.4 : size, size);
    entity.position.set(Math.cos(angle) * travel * eased, Math.sin(angle) * travel * eased);
    sprite.alpha = 1 - progress ** 2;
  }
}
