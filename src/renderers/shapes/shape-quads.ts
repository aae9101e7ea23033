import { MortiseError } from '../../errors/mortise-error.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkColor } from '../../math/color.js';
import { VisibleArea } from '../../math/visible-area.js';
import type { Uploader } from '../../services/textures/texture-uploader.js';
import { spriteEffect } from '../sprites/sprite-effect.js';
import type { SpriteEncoder } from '../sprites/sprite-encoder.js';
import { DETAILED, ROW_SHIFT, ROW_WORDS, SPRITE_WORDS } from '../sprites/sprite-layout.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { fullShapeEffect, simpleShapeEffect } from './shape-effects.js';
import { ARC } from './shape-layout.js';

const BLANK = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

/** Adds the quads of shapes to the open sprite batch. Set the fields, then `push`. */
export class ShapeQuads {
  // The pose and the detail. See shape-layout.ts.
  x = 0;
  y = 0;
  third = 0;
  detailX = 0;
  detailY = 0;
  depth = 0;
  color = 0xffffff;
  alpha = 1;

  /** Of the open batch. */
  readonly transform = new Float64Array(16);
  readonly area = new VisibleArea();
  /** A draw call needs a texture in every slot, even if no quad reads one. */
  readonly #blank: Texture;
  #sortsByDepth = false;

  constructor(
    readonly encoder: SpriteEncoder,
    uploader: Uploader,
  ) {
    this.#blank = uploader.create('blank', BLANK, { data: true, srgb: false, mips: false });
  }

  /** Call before each shape. */
  begin(): void {
    checkColor(this.color);
    if (this.encoder.state.shader === spriteEffect) this.#joinBatch();
  }

  /** Call after each shape. */
  end(): void {
    if (this.encoder.state.sort === 'immediate') this.encoder.flush();
  }

  /** Returns the offset of a new row of the table. The table's `floats` may be new afterwards. */
  addRow(): number {
    const { table } = this.encoder;
    table.extendTo(table.used + ROW_WORDS);
    return table.used - ROW_WORDS;
  }

  /** For a kind with no texture. Add its next row straight afterwards, if it has one. */
  push(kind: number): void {
    const { poses, details, table, state } = this.encoder;
    const style = kind | ((table.used / ROW_WORDS) << ROW_SHIFT);
    if (kind >= ARC) state.shader = fullShapeEffect;
    this.#writeDetail(table, table.used);
    // The sorter looks for a depth where a sprite has it.
    const sorted = this.#sortsByDepth && this.depth !== 0;
    if (sorted) this.#writeDetail(details, poses.used);
    this.#writePose(sorted ? style | DETAILED : style);
  }

  /** @param style The kind, and the bits of its region. */
  pushTextured(style: number): void {
    const { poses, details, state } = this.encoder;
    state.shader = fullShapeEffect;
    this.#writeDetail(details, poses.used);
    this.#writePose(style | DETAILED);
  }

  #writePose(style: number): void {
    const { poses } = this.encoder;
    const at = poses.used;
    const floats = poses.extendTo(at + SPRITE_WORDS);
    floats[at] = this.x;
    floats[at + 1] = this.y;
    floats[at + 2] = this.third;
    poses.ints[at + 3] = style;
  }

  #writeDetail(buffer: StreamBuffer, at: number): void {
    const floats = buffer.extendTo(at + SPRITE_WORDS);
    floats[at] = this.detailX;
    floats[at + 1] = this.detailY;
    floats[at + 2] = this.depth;
    buffer.ints[at + 3] = this.color;
    buffer.bytes[at * 4 + 15] = this.alpha * 255;
  }

  #joinBatch(): void {
    const { state, styles, table, slots } = this.encoder;
    if (!styles.open) {
      const advice = 'Call SpriteBatch.begin() first, or draw from one of the Drawers.';
      throw new MortiseError('batch-state', `A shape was drawn outside a batch. ${advice}`);
    }
    state.shader = simpleShapeEffect;
    this.#sortsByDepth = state.sort === 'backToFront' || state.sort === 'frontToBack';
    slots[0] ??= this.#blank;
    for (let at = 0; at < 16; at++) {
      this.transform[at] = table.floats[state.viewOffsets[0] / 4 + at];
    }
    this.area.set(this.transform, state.target.width, state.target.height);
  }
}
