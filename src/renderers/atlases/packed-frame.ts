import type { Area, FrameData, FrameMarks } from '../../formats/atlas/atlas-data.js';
import type { AtlasFrame } from '../../interfaces/atlases.js';
import type { Rectangle, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';

const DEFAULTS = {};

/** The options of the draw under way, as fields, because V8 boxes a fraction that is an argument. */
class PendingDraw {
  x = NaN;
  y = NaN;
  rotation = NaN;
  originX = NaN;
  originY = NaN;
  scaleX = NaN;
  scaleY = NaN;
  flipX = false;
  flipY = false;
  tint = 0;
  alpha = NaN;
  depth = NaN;
}

export class PackedFrame implements AtlasFrame {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly pivot: AtlasFrame['pivot'];
  readonly border: AtlasFrame['border'];
  readonly region: Rectangle;
  readonly rotated: boolean;
  readonly trimmed: boolean;
  /** The part of the original that is on the page. */
  readonly #kept: Area;
  readonly #pending = new PendingDraw();
  /** What `#cut` came to: a rectangle of the page, and its top left in the part asked for. */
  readonly #source = { x: 0, y: 0, width: 0, height: 0 };
  readonly #corner = { x: 0, y: 0 };
  readonly #whole: Area;

  constructor(
    readonly texture: Texture,
    data: Omit<FrameData, 'page'>,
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
  draw(batch: SpriteBatch, options: SpriteOptions = DEFAULTS): void {
    const { x, y, rotation, source, originX, originY, flipX, flipY } = options;
    const { width, height, scale, scaleX, scaleY, depth, tint, alpha } = options;
    const pending = this.#pending;
    const part = source ?? this.#whole;
    const pivot = source ? undefined : this.pivot;
    pending.x = x ?? 0;
    pending.y = y ?? 0;
    pending.rotation = rotation ?? 0;
    pending.originX = originX ?? (pivot ? pivot.x : 0);
    pending.originY = originY ?? (pivot ? pivot.y : 0);
    pending.scaleX = (scaleX ?? scale ?? 1) * (width === undefined ? 1 : width / part.width);
    pending.scaleY = (scaleY ?? scale ?? 1) * (height === undefined ? 1 : height / part.height);
    pending.flipX = flipX ?? false;
    pending.flipY = flipY ?? false;
    pending.tint = tint ?? 0xffffff;
    pending.alpha = alpha ?? 1;
    pending.depth = depth ?? 0;
    this.#drawPending(batch, part);
  }

  /** A frame that shows only `part` of this one. */
  crop(name: string, part: Area, { pivot, border }: FrameMarks): PackedFrame {
    this.#cut(part);
    return new PackedFrame(this.texture, {
      name,
      region: { ...this.#source },
      rotated: this.rotated,
      width: part.width,
      height: part.height,
      trimX: this.#corner.x,
      trimY: this.#corner.y,
      pivot,
      border,
    });
  }

  #drawPending(batch: SpriteBatch, part: Area): void {
    this.#cut(part);
    const { rotated } = this;
    const pending = this.#pending;
    const source = this.#source;
    const corner = this.#corner;
    if (source.width === 0 || source.height === 0) return;
    const width = rotated ? source.height : source.width;
    const height = rotated ? source.width : source.height;
    // A flip mirrors the trimmed margins too.
    const originX = pending.originX - (pending.flipX ? part.width - corner.x - width : corner.x);
    const originY = pending.originY - (pending.flipY ? part.height - corner.y - height : corner.y);
    batch.draw(this.texture, {
      x: pending.x,
      y: pending.y,
      rotation: rotated ? pending.rotation - Math.PI / 2 : pending.rotation,
      source,
      originX: rotated ? height - originY : originX,
      originY: rotated ? originX : originY,
      scaleX: rotated ? pending.scaleY : pending.scaleX,
      scaleY: rotated ? pending.scaleX : pending.scaleY,
      flipX: rotated ? pending.flipY : pending.flipX,
      flipY: rotated ? pending.flipX : pending.flipY,
      tint: pending.tint,
      alpha: pending.alpha,
      depth: pending.depth,
    });
  }

  /** Finds what the page holds of a part of the original. */
  #cut(part: Area): void {
    const { region, rotated } = this;
    const kept = this.#kept;
    const source = this.#source;
    const left = Math.min(Math.max(part.x - kept.x, 0), kept.width);
    const top = Math.min(Math.max(part.y - kept.y, 0), kept.height);
    const right = Math.max(Math.min(part.x + part.width - kept.x, kept.width), left);
    const bottom = Math.max(Math.min(part.y + part.height - kept.y, kept.height), top);
    this.#corner.x = kept.x + left - part.x;
    this.#corner.y = kept.y + top - part.y;
    source.x = region.x + (rotated ? kept.height - bottom : left);
    source.y = region.y + (rotated ? left : top);
    source.width = rotated ? bottom - top : right - left;
    source.height = rotated ? right - left : bottom - top;
  }
}
