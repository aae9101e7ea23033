import { invalidArgument } from '../../errors/mortise-error.js';
import type { Borders, NineSliceOptions } from '../../interfaces/shapes.js';
import type { Rectangle, SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTexture } from '../sprites/check-texture.js';

/** The four cuts along one axis, in the texture and on screen. */
class Cuts {
  readonly source = new Float64Array(4);
  readonly drawn = new Float64Array(4);
  size = 0;
  origin = 0;
  scale = 1;
  before = 0;
  after = 0;

  /** Fills in the inner cuts, given the outer ones of `source`. */
  place(): void {
    const { source, drawn, before, after, size } = this;
    if (!(before >= 0 && after >= 0 && before + after < source[3] - source[0])) {
      const rule = `0 or more, and leave a middle in the source's ${source[3] - source[0]} texels`;
      throw invalidArgument("A nine-slice sprite's borders", rule, `${before} and ${after}`);
    }
    if (!Number.isFinite(size)) throw invalidArgument("A nine-slice sprite's size", 'finite', size);
    source[1] = source[0] + before;
    source[2] = source[3] - after;
    const scale = Math.min(this.scale, size / Math.max(before + after, 1e-9));
    drawn[0] = -this.origin;
    drawn[1] = before * scale - this.origin;
    drawn[2] = size - after * scale - this.origin;
    drawn[3] = size - this.origin;
  }
}

/** Draws a nine-slice sprite as up to nine ordinary ones. */
export class NineSliceWriter {
  readonly #across = new Cuts();
  readonly #down = new Cuts();
  readonly #slice = {
    x: 0,
    y: 0,
    rotation: 0,
    originX: 0,
    originY: 0,
    width: 0,
    height: 0,
    tint: 0,
    alpha: 1,
    depth: 0,
    source: { x: 0, y: 0, width: 0, height: 0 },
  };

  constructor(private readonly batch: SpriteBatch) {}

  nineSlice(texture: Texture, options: NineSliceOptions): void {
    const { x, y, rotation, width, height, originX, originY, tint, alpha, depth } = options;
    const { source, border, borderScale } = options;
    const slice = this.#slice;
    this.#across.size = width;
    this.#down.size = height;
    this.#across.origin = originX ?? 0;
    this.#down.origin = originY ?? 0;
    this.#across.scale = this.#down.scale = borderScale ?? 1;
    slice.x = x ?? 0;
    slice.y = y ?? 0;
    slice.rotation = rotation ?? 0;
    slice.tint = tint ?? 0xffffff;
    slice.alpha = alpha ?? 1;
    slice.depth = depth ?? 0;
    this.#cut(checkTexture(texture), source, border);
    this.#draw(texture);
  }

  #cut(texture: Texture, source: Rectangle | undefined, border: number | Borders): void {
    const across = this.#across;
    const down = this.#down;
    const even = typeof border !== 'object';
    across.before = even ? border : border.left;
    across.after = even ? border : border.right;
    down.before = even ? border : border.top;
    down.after = even ? border : border.bottom;
    across.source[0] = source ? source.x : 0;
    across.source[3] = source ? source.x + source.width : texture.width;
    down.source[0] = source ? source.y : 0;
    down.source[3] = source ? source.y + source.height : texture.height;
    across.place();
    down.place();
  }

  #draw(texture: Texture): void {
    const across = this.#across;
    const down = this.#down;
    const slice = this.#slice;
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) {
        const x = across.drawn[column];
        const y = down.drawn[row];
        slice.width = across.drawn[column + 1] - x;
        slice.height = down.drawn[row + 1] - y;
        if (slice.width <= 0 || slice.height <= 0) continue;
        slice.source.x = across.source[column];
        slice.source.y = down.source[row];
        slice.source.width = across.source[column + 1] - slice.source.x;
        slice.source.height = down.source[row + 1] - slice.source.y;
        // All turn about one point on the GPU, whose sines differ from ours enough to open seams.
        slice.originX = (-x / slice.width) * slice.source.width;
        slice.originY = (-y / slice.height) * slice.source.height;
        this.batch.draw(texture, slice);
      }
    }
  }
}
