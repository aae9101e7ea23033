import { Sprite, token } from 'mortise';
import type { Entity, EntityFactory, Script, Surface } from 'mortise';
import type { Art } from './art.js';
import type { Ripples } from './mortise-ripples/index.js';

/** A place from 0 to 1 across the surface, so that it survives a resize. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

export const LilyPads = token<EntityFactory<[Spot]>>('LilyPads');

/** A leaf that rides the ripples. */
export class LilyPad implements Script {
  /** The height of the water under it. */
  height = 0;

  constructor(
    private readonly surface: Surface,
    private readonly ripples: Ripples,
    art: Art,
    private readonly entity: Entity,
    private readonly spot: Spot,
  ) {
    entity.add(new Sprite(art.pad, { depth: 1 }));
  }

  start(): void {
    this.update();
  }

  update(): void {
    const { width, height, pixelRatio } = this.surface;
    const { position, scale } = this.entity;
    position.set(this.spot.x * width, this.spot.y * height);
    this.height = this.ripples.heightAt(position.x / pixelRatio, position.y / pixelRatio);
    const size = (this.spot.size * (1 + this.height * 0.025) * Math.sqrt(width * height)) / 1100;
    scale.set(size, size);
  }
}
