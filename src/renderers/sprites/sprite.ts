import type { Rectangle, SpriteBatch, SpriteLook } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTexture } from './check-texture.js';
import type { Placement } from './placement.js';

/**
 * A component that draws a texture at its entity's place, angle and scale, in pixels. It is centred
 * on the entity unless it is given an origin. It needs the `sprites` module.
 *
 * @example
 * entity.add(new Sprite(art.ship, { tint: 0xff8080, depth: 0.5 }));
 */
export class Sprite implements SpriteLook {
  source: Rectangle | undefined;
  originX: number | undefined;
  originY: number | undefined;
  flipX = false;
  flipY = false;
  tint = 0xffffff;
  alpha = 1;
  depth = 0;
  visible = true;

  constructor(
    public texture: Texture,
    look: SpriteLook = {},
  ) {
    checkTexture(texture);
    this.source = look.source;
    this.originX = look.originX;
    this.originY = look.originY;
    this.flipX = look.flipX ?? this.flipX;
    this.flipY = look.flipY ?? this.flipY;
    this.tint = look.tint ?? this.tint;
    this.alpha = look.alpha ?? this.alpha;
    this.depth = look.depth ?? this.depth;
  }

  /** @internal The scene calls this, in its batch. A subclass may draw otherwise. */
  drawAt(place: Placement, batch: SpriteBatch): void {
    const { texture, source } = this;
    const { width, height } = source ?? texture;
    // V8 would box the half of an odd size if `??` chose between it and a field.
    const originX = (this.originX ?? 0) + (this.originX === undefined ? width / 2 : 0);
    const originY = (this.originY ?? 0) + (this.originY === undefined ? height / 2 : 0);
    batch.draw(texture, {
      x: place.x,
      y: place.y,
      rotation: place.rotation,
      scaleX: place.scaleX,
      scaleY: place.scaleY,
      source,
      originX,
      originY,
      flipX: this.flipX,
      flipY: this.flipY,
      tint: this.tint,
      alpha: this.alpha,
      depth: this.depth,
    });
  }
}
