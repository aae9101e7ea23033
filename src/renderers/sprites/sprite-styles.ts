import type { Texture } from '../../interfaces/texture.js';
import { grown } from '../../math/grown.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { batchMisuse } from './batch-misuse.js';
import { BatchTextures } from './batch-textures.js';
import { NO_TEXTURE, PendingLook, UNSET } from './pending-look.js';
import {
  CONVERT,
  DETAILED,
  KIND_MASK,
  REGION_WORDS,
  ROW_SHIFT,
  ROW_WORDS,
  SHAPE,
  SLOT_MASK,
  SPRITE_WORDS,
} from './sprite-layout.js';

/** Regions remembered by hash. A collision costs only a repeated row. */
const RECENT_REGIONS = 1024;
/** The texture's number, the source, the origin, and the style that they came to. */
const RECENT_FIELDS = 8;

/**
 * Turns a look into a style word, and writes the records that the word points to. A region (texture,
 * source and origin) is written once a batch, however many sprites show it.
 */
export class SpriteStyles {
  readonly look = new PendingLook();
  readonly textures = new BatchTextures();
  open = false;
  /** Whether the batch has anything in linear light. */
  converts = false;

  #lastTexture: object = NO_TEXTURE;
  #lastNumber = 0;
  #linearTarget = false;
  readonly #recent = new Float64Array(RECENT_REGIONS * RECENT_FIELDS);
  #textureOfRow = new Int32Array(0);

  constructor(
    private readonly poses: StreamBuffer,
    private readonly details: StreamBuffer,
    private readonly table: StreamBuffer,
  ) {}

  begin(linearTarget: boolean): void {
    this.open = true;
    this.converts = this.#linearTarget = linearTarget;
  }

  end(): void {
    this.open = false;
    this.textures.clear();
    this.look.plainTexture = this.#lastTexture = NO_TEXTURE;
  }

  /** The index in `textures` of a quad's texture, or -1 if it has none. */
  textureIndexOf(style: number): number {
    return (style & KIND_MASK) === SHAPE ? -1 : this.#textureOfRow[style >>> ROW_SHIFT];
  }

  /**
   * Sets the style of `look`, for the sprite whose pose comes next. It is in one piece on
   * purpose: too long for V8 to inline, it leaves room to inline `draw`.
   */
  resolve(texture: Texture, whole: boolean): void {
    const { look } = this;
    const recent = this.#recent;
    look.plainTexture = NO_TEXTURE;
    if (texture !== this.#lastTexture) {
      if (!this.open) throw batchMisuse('draw');
      this.#lastNumber = this.textures.numberOf(texture);
      this.#lastTexture = texture;
    }
    if (whole) {
      look.sourceX = look.sourceY = 0;
      look.sourceWidth = texture.width;
      look.sourceHeight = texture.height;
    }
    const number = this.#lastNumber;
    const { sourceX, sourceY, sourceWidth, sourceHeight, originX, originY } = look;
    const mixed = Math.imul(
      sourceX + sourceY * 4099 + sourceWidth * 131 + originX * 8191 + originY * 521,
      0x9e3779b1,
    );
    const entry = (((mixed >>> 20) + number * 37) & (RECENT_REGIONS - 1)) * RECENT_FIELDS;
    const known =
      recent[entry] === number &&
      recent[entry + 1] === sourceX &&
      recent[entry + 2] === sourceY &&
      recent[entry + 3] === sourceWidth &&
      recent[entry + 4] === sourceHeight &&
      recent[entry + 5] === originX &&
      recent[entry + 6] === originY;
    if (!known) {
      recent[entry + 7] = this.writeRegion(texture, number - this.textures.firstNumber);
      recent[entry] = number;
      recent[entry + 1] = sourceX;
      recent[entry + 2] = sourceY;
      recent[entry + 3] = sourceWidth;
      recent[entry + 4] = sourceHeight;
      recent[entry + 5] = originX;
      recent[entry + 6] = originY;
    }
    look.style = recent[entry + 7] | 0;
    if (look.detailed) this.#writeDetail();
    else if (whole) look.plainTexture = texture;
  }

  /** Writes the region of `look`, and returns its bits of a style word. */
  writeRegion(texture: Texture, textureIndex: number): number {
    const { look, table } = this;
    const at = table.used;
    const floats = table.extendTo(at + REGION_WORDS);
    floats[at] = look.sourceX;
    floats[at + 1] = look.sourceY;
    floats[at + 2] = look.sourceWidth;
    floats[at + 3] = look.sourceHeight;
    floats[at + 4] = look.originX / look.sourceWidth;
    floats[at + 5] = look.originY / look.sourceHeight;
    floats[at + 6] = 1 / texture.width;
    floats[at + 7] = 1 / texture.height;

    const row = at / ROW_WORDS;
    if (row >= this.#textureOfRow.length) {
      this.#textureOfRow = grown(this.#textureOfRow, floats.length / ROW_WORDS);
    }
    this.#textureOfRow[row] = textureIndex;
    const convert = isLinear(texture.format) !== this.#linearTarget;
    this.converts ||= convert;
    return (row << ROW_SHIFT) | (convert ? CONVERT : 0) | (textureIndex & SLOT_MASK);
  }

  #writeDetail(): void {
    const at = this.poses.used;
    const { look, details } = this;
    const floats = details.extendTo(at + SPRITE_WORDS);
    floats[at] = (look.width === UNSET ? look.sourceWidth : look.width) * look.scaleX;
    floats[at + 1] = (look.height === UNSET ? look.sourceHeight : look.height) * look.scaleY;
    floats[at + 2] = look.depth;
    details.ints[at + 3] = look.tint;
    details.bytes[at * 4 + 15] = look.alpha * 255;
    look.style |= DETAILED;
  }
}
