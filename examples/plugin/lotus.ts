import { Sprite, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script } from 'mortise';
import type { Art } from './art.js';

export const Lotuses = token<EntityFactory<[color: number]>>('Lotuses');

const SECONDS_LIT = 5;

/** A flower that stays open for a while after it is lit. */
export class Lotus implements Script {
  private secondsLeft = 0;
  private openness = 0;
  private readonly sprite: Sprite;

  constructor(
    private readonly clock: Clock,
    art: Art,
    private readonly entity: Entity,
    readonly color: number,
  ) {
    this.sprite = entity.add(new Sprite(art.lotus, { tint: color }));
  }

  get lit(): boolean {
    return this.secondsLeft > 0;
  }

  light(): void {
    this.secondsLeft = SECONDS_LIT;
  }

  update(): void {
    const { delta } = this.clock;
    this.secondsLeft -= delta;
    this.openness += (Number(this.lit) - this.openness) * Math.min(delta * 4, 1);
    const size = 0.45 + 0.65 * this.openness;
    this.entity.scale.set(size, size);
    this.entity.angle = this.openness;
    this.sprite.alpha = 0.75 + 0.25 * this.openness;
  }
}
