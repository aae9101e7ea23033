import type { Rectangle, SpriteLook } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';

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
  flipX: boolean;
  flipY: boolean;
  tint: number;
  alpha: number;
  depth: number;
  visible = true;

  constructor(
    public texture: Texture,
    look: SpriteLook = {},
  ) {
    this.source = look.source;
    this.originX = look.originX;
    this.originY = look.originY;
    this.flipX = look.flipX ?? false;
    this.flipY = look.flipY ?? false;
    this.tint = look.tint ?? 0xffffff;
    this.alpha = look.alpha ?? 1;
    this.depth = look.depth ?? 0;
  }
}
