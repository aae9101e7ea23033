import type { AtlasFrame } from '../../interfaces/atlases.js';
import type { SpriteBatch, SpriteLook } from '../../interfaces/sprite-batch.js';
import type { Placement } from '../sprites/placement.js';
import { Sprite } from '../sprites/sprite.js';
import { checkFrame } from './check-clip.js';

/**
 * A `Sprite` that shows a frame of an atlas. Unless it is given an origin, it is placed by the
 * frame's pivot, or else its centre.
 *
 * @example
 * entity.add(new AtlasSprite(atlas.frame('ship.png'), { depth: 0.5 }));
 */
export class AtlasSprite extends Sprite {
  #frame: AtlasFrame;

  constructor(frame: AtlasFrame, look?: SpriteLook) {
    super(checkFrame(frame).texture, look);
    this.#frame = frame;
  }

  get frame(): AtlasFrame {
    return this.#frame;
  }
  set frame(frame: AtlasFrame) {
    this.#frame = checkFrame(frame);
    this.texture = frame.texture;
  }

  override drawAt(place: Placement, batch: SpriteBatch): void {
    const frame = this.#frame;
    const { source } = this;
    const pivot = source ? undefined : frame.pivot;
    frame.draw(batch, {
      x: place.x,
      y: place.y,
      rotation: place.rotation,
      scaleX: place.scaleX,
      scaleY: place.scaleY,
      source,
      originX: this.originX ?? (pivot ? pivot.x : (source ? source.width : frame.width) / 2),
      originY: this.originY ?? (pivot ? pivot.y : (source ? source.height : frame.height) / 2),
      flipX: this.flipX,
      flipY: this.flipY,
      tint: this.tint,
      alpha: this.alpha,
      depth: this.depth,
    });
  }
}
