import { invalidArgument } from '../../errors/mortise-error.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { grown } from '../../math/grown.js';
import { isLinear } from '../../services/gpu/formats.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { CONVERT, REGION_WORDS, ROW_SHIFT, ROW_WORDS, SLOT_MASK } from './sprite-layout.js';

/** Regions remembered by hash. A collision costs only a repeated row. */
const RECENT_REGIONS = 1024;
/** The texture's number, the source, the origin, and the style that they came to. */
const RECENT_FIELDS = 8;
/** Equal to nothing that a caller could pass by mistake. */
const NO_TEXTURE = {};

/**
 * The regions (texture, source rectangle and origin) that a batch uses. Each goes to the GPU once,
 * however many sprites show it, which nearly halves the bytes for each sprite.
 */
export class RegionTable {
  /** The textures of the batch, in order of first use. Those past `textureCount` are spare. */
  readonly textures: (Texture | undefined)[] = [];
  textureCount = 0;
  /** Whether the batch has anything in linear light. */
  converts = false;

  /** The selected region: its size in texels, and its bits of a sprite's style word. */
  width = 0;
  height = 0;
  style = 0;
  private texture: object = NO_TEXTURE;
  private whole = false;
  private x = 0;
  private y = 0;
  private originX = 0;
  private originY = 0;

  private linearTarget = false;
  /** Textures are numbered anew in each batch, ever upwards, so nothing old can match. */
  private firstNumber = 1;
  private readonly numbers = new WeakMap<Texture, { value: number }>();
  private readonly recent = new Float64Array(RECENT_REGIONS * RECENT_FIELDS);
  private textureOfRow = new Int32Array(0);

  constructor(private readonly table: StreamBuffer) {}

  begin(linearTarget: boolean): void {
    this.converts = this.linearTarget = linearTarget;
  }

  end(): void {
    this.textures.fill(undefined, 0, this.textureCount);
    this.firstNumber += this.textureCount;
    this.textureCount = 0;
    this.texture = NO_TEXTURE;
  }

  // Kept small enough to be inlined: a call would box the numbers.
  select(texture: Texture, source: Rectangle | undefined, originX: number, originY: number): void {
    const sameSource = source ? this.takeSource(source) : this.whole;
    if (
      sameSource &&
      texture === this.texture &&
      originX === this.originX &&
      originY === this.originY
    )
      return;
    this.whole = !source;
    this.originX = originX;
    this.originY = originY;
    this.find(texture);
  }

  /** The index in `textures` of a sprite's texture. */
  textureIndexOf(style: number): number {
    return this.textureOfRow[style >>> ROW_SHIFT];
  }

  /** Returns whether it is the same as the last. */
  private takeSource({ x, y, width, height }: Rectangle): boolean {
    if (x === this.x && y === this.y && width === this.width && height === this.height) return true;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return false;
  }

  private find(texture: Texture): void {
    this.texture = NO_TEXTURE;
    const number = this.numberOf(texture);
    if (this.whole) {
      this.x = this.y = 0;
      this.width = texture.width;
      this.height = texture.height;
    }
    const { recent, x, y, width, height, originX, originY } = this;
    const mixed = Math.imul(
      x + y * 4099 + width * 131 + originX * 8191 + originY * 521,
      0x9e3779b1,
    );
    const at = (((mixed >>> 20) + number * 37) & (RECENT_REGIONS - 1)) * RECENT_FIELDS;
    const known =
      recent[at] === number &&
      recent[at + 1] === x &&
      recent[at + 2] === y &&
      recent[at + 3] === width &&
      recent[at + 4] === height &&
      recent[at + 5] === originX &&
      recent[at + 6] === originY;
    if (!known) {
      recent[at + 7] = this.add(texture, number - this.firstNumber);
      recent[at] = number;
      recent[at + 1] = x;
      recent[at + 2] = y;
      recent[at + 3] = width;
      recent[at + 4] = height;
      recent[at + 5] = originX;
      recent[at + 6] = originY;
    }
    this.style = recent[at + 7] | 0;
    this.texture = texture;
  }

  private numberOf(texture: Texture): number {
    const number = this.numbers.get(texture) ?? this.meet(texture);
    if (number.value < this.firstNumber) {
      number.value = this.firstNumber + this.textureCount;
      this.textures[this.textureCount++] = texture;
    }
    return number.value;
  }

  private meet(texture: Texture): { value: number } {
    if (!(texture as Partial<Texture> | undefined)?.view) {
      throw invalidArgument("A sprite's texture", 'a loaded Texture', texture);
    }
    const number = { value: 0 };
    this.numbers.set(texture, number);
    return number;
  }

  /** Writes the selected region to the table, and returns its style. */
  private add(texture: Texture, textureIndex: number): number {
    const at = this.table.append(REGION_WORDS);
    const { floats } = this.table;
    floats[at] = this.x / texture.width;
    floats[at + 1] = this.y / texture.height;
    floats[at + 2] = this.width / texture.width;
    floats[at + 3] = this.height / texture.height;
    floats[at + 4] = this.originX / this.width;
    floats[at + 5] = this.originY / this.height;
    floats[at + 6] = 0.5 / texture.width;
    floats[at + 7] = 0.5 / texture.height;

    const row = at / ROW_WORDS;
    if (row >= this.textureOfRow.length)
      this.textureOfRow = grown(this.textureOfRow, floats.length / ROW_WORDS);
    this.textureOfRow[row] = textureIndex;
    const convert = isLinear(texture.format) !== this.linearTarget;
    this.converts ||= convert;
    return (row << ROW_SHIFT) | (convert ? CONVERT : 0) | (textureIndex & SLOT_MASK);
  }
}
