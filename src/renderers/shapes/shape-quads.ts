import { MortiseError } from '../../errors/mortise-error.js';
import type { EffectDescription } from '../../interfaces/effects.js';
import type { Texture } from '../../interfaces/texture.js';
import { VisibleArea } from '../../math/visible-area.js';
import type { TextureUploader } from '../../services/textures/texture-uploader.js';
import { spriteEffect } from '../sprites/sprite-effect.js';
import type { SpriteEncoder } from '../sprites/sprite-encoder.js';
import { DETAILED, ROW_WORDS, SPRITE_WORDS } from '../sprites/sprite-layout.js';
import { shapeWgsl } from './shape.wgsl.js';

export const shapeEffect: EffectDescription = { ...spriteEffect, name: 'shape', wgsl: shapeWgsl };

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

  constructor(
    readonly encoder: SpriteEncoder,
    uploader: TextureUploader,
  ) {
    this.#blank = uploader.create('blank', BLANK, { data: true, srgb: false, mips: false });
  }

  /** Call before each shape. */
  begin(): void {
    if (this.encoder.state.shader !== shapeEffect) this.#joinBatch();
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

  push(style: number): void {
    const { poses, details } = this.encoder;
    const at = poses.used;
    const pose = poses.extendTo(at + SPRITE_WORDS);
    pose[at] = this.x;
    pose[at + 1] = this.y;
    pose[at + 2] = this.third;
    poses.ints[at + 3] = style | DETAILED;
    const detail = details.extendTo(at + SPRITE_WORDS);
    detail[at] = this.detailX;
    detail[at + 1] = this.detailY;
    detail[at + 2] = this.depth;
    details.ints[at + 3] = this.color;
    details.bytes[at * 4 + 15] = this.alpha * 255;
  }

  #joinBatch(): void {
    const { state, styles, table, slots } = this.encoder;
    if (!styles.open) {
      const advice = 'Call SpriteBatch.begin() first, or draw from one of the Drawers.';
      throw new MortiseError('batch-state', `A shape was drawn outside a batch. ${advice}`);
    }
    state.shader = shapeEffect;
    slots[0] ??= this.#blank;
    for (let at = 0; at < 16; at++)
      this.transform[at] = table.floats[state.viewOffsets[0] / 4 + at];
    this.area.set(this.transform, state.target.width, state.target.height);
  }
}
