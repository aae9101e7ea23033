import type { Area, FrameData } from '../../formats/atlas/atlas-data.js';
import type { AtlasFrame } from '../../interfaces/atlases.js';
import type { Rectangle, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { UNSET } from '../sprites/pending-look.js';
import { PendingDraw } from './pending-draw.js';

const DEFAULTS = {};

export class PackedFrame implements AtlasFrame {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly pivot: AtlasFrame['pivot'];
  readonly border: AtlasFrame['border'];
  readonly region: Rectangle;
  readonly rotated: boolean;
  readonly trimmed: boolean;
  /** Fill all of it, then call `drawPending`. */
  readonly pending = new PendingDraw();
  /** The part of the original that is on the page. */
  readonly #kept: Area;
  readonly #source = { x: 0, y: 0, width: 0, height: 0 };
  readonly #whole: Area;

  constructor(
    readonly texture: Texture,
    data: FrameData,
  ) {
    const { region, rotated, width, height } = data;
    this.name = data.name;
    this.width = width;
    this.height = height;
    this.pivot = data.pivot;
    this.border = data.border;
    this.region = region;
    this.rotated = rotated;
    this.#whole = { x: 0, y: 0, width, height };
    const kept = (this.#kept = {
      x: data.trimX,
      y: data.trimY,
      width: rotated ? region.height : region.width,
      height: rotated ? region.width : region.height,
    });
    this.trimmed = kept.x !== 0 || kept.y !== 0 || kept.width !== width || kept.height !== height;
  }

  /** Short enough to be inlined, and reading every option first, as `SpriteBatch.draw` does. */
  draw(batch: SpriteBatch, options?: SpriteOptions): void {
    if (options === undefined) return this.draw(batch, DEFAULTS);
    const { x, y, rotation, source, originX, originY, flipX, flipY } = options;
    const { width, height, scale, scaleX, scaleY, depth, tint, alpha } = options;
    const { pending } = this;
    pending.x = x ?? 0;
    pending.y = y ?? 0;
    pending.rotation = rotation ?? 0;
    pending.source = source;
    pending.originX = originX ?? UNSET;
    pending.originY = originY ?? UNSET;
    pending.width = width ?? UNSET;
    pending.height = height ?? UNSET;
    pending.scaleX = scaleX ?? scale ?? 1;
    pending.scaleY = scaleY ?? scale ?? 1;
    pending.flipX = flipX;
    pending.flipY = flipY;
    pending.tint = tint ?? 0xffffff;
    pending.alpha = alpha ?? 1;
    pending.depth = depth ?? 0;
    pending.centered = false;
    this.drawPending(batch);
  }

  /** In one piece on purpose: V8 then inlines `draw` into its caller, and the batch's into this. */
  drawPending(batch: SpriteBatch): void {
    const { pending, region, rotated } = this;
    const part = pending.source ?? this.#whole;
    const pivot = pending.source ? undefined : this.pivot;
    const share = pending.centered ? 0.5 : 0;
    if (pending.originX === UNSET) pending.originX = pivot ? pivot.x : part.width * share;
    if (pending.originY === UNSET) pending.originY = pivot ? pivot.y : part.height * share;
    if (pending.width !== UNSET) pending.scaleX *= pending.width / part.width;
    if (pending.height !== UNSET) pending.scaleY *= pending.height / part.height;

    // What the page holds of that part, measured in the upright, trimmed picture.
    const kept = this.#kept;
    const left = Math.max(part.x - kept.x, 0);
    const top = Math.max(part.y - kept.y, 0);
    const width = Math.min(part.x + part.width - kept.x, kept.width) - left;
    const height = Math.min(part.y + part.height - kept.y, kept.height) - top;
    if (width <= 0 || height <= 0) return;
    const source = this.#source;
    source.x = region.x + (rotated ? kept.height - top - height : left);
    source.y = region.y + (rotated ? left : top);
    source.width = rotated ? height : width;
    source.height = rotated ? width : height;

    // A flip mirrors the trimmed margins too.
    const marginX = kept.x + left - part.x;
    const marginY = kept.y + top - part.y;
    pending.originX -= pending.flipX ? part.width - marginX - width : marginX;
    pending.originY -= pending.flipY ? part.height - marginY - height : marginY;
    if (rotated) {
      const { originX, originY, scaleX, scaleY, flipX, flipY } = pending;
      pending.rotation -= Math.PI / 2;
      pending.originX = height - originY;
      pending.originY = originX;
      pending.scaleX = scaleY;
      pending.scaleY = scaleX;
      pending.flipX = flipY;
      pending.flipY = flipX;
    }
    batch.draw(this.texture, {
      x: pending.x,
      y: pending.y,
      rotation: pending.rotation,
      source,
      originX: pending.originX,
      originY: pending.originY,
      scaleX: pending.scaleX,
      scaleY: pending.scaleY,
      flipX: pending.flipX,
      flipY: pending.flipY,
      tint: pending.tint,
      alpha: pending.alpha,
      depth: pending.depth,
    });
  }
}
