import type { AtlasFrame } from '../../interfaces/atlases.js';
import type { SpriteBatch, SpriteLook } from '../../interfaces/sprite-batch.js';
import { UNSET } from '../sprites/pending-look.js';
import type { Placement } from '../sprites/placement.js';
import { Sprite } from '../sprites/sprite.js';
import { checkFrame } from './check-clip.js';
import type { PackedFrame } from './packed-frame.js';

/**
 * A `Sprite` that shows a frame of an atlas. Unless it is given an origin, it is placed by the
 * frame's pivot, or else its centre.
 *
 * @example
 * entity.add(new AtlasSprite(atlas.frame('ship.png'), { depth: 0.5 }));
 */
export class AtlasSprite extends Sprite {
  #frame: PackedFrame;

  constructor(frame: AtlasFrame, look?: SpriteLook) {
    super(checkFrame(frame).texture, look);
    this.#frame = checkFrame(frame);
  }

  get frame(): AtlasFrame {
    return this.#frame;
  }
  set frame(frame: AtlasFrame) {
    this.#frame = checkFrame(frame);
    this.texture = frame.texture;
  }

  /** @internal */
  override drawAt(place: Placement, batch: SpriteBatch): void {
    const { pending } = this.#frame;
    pending.x = place.x;
    pending.y = place.y;
    pending.rotation = place.rotation;
    pending.source = this.source;
    pending.originX = this.originX ?? UNSET;
    pending.originY = this.originY ?? UNSET;
    pending.width = pending.height = UNSET;
    pending.scaleX = place.scaleX;
    pending.scaleY = place.scaleY;
    pending.flipX = this.flipX;
    pending.flipY = this.flipY;
    pending.tint = this.tint;
    pending.alpha = this.alpha;
    pending.depth = this.depth;
    pending.centered = true;
    this.#frame.drawPending(batch);
  }
}
