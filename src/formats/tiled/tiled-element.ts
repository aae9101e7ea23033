import type { MortiseError } from '../../errors/mortise-error.js';
import type { TiledColor, TiledImage, TiledPoint } from './tiled-map.js';

export type ListName = 'tilesets' | 'layers' | 'tiles' | 'objects' | 'animation' | 'chunks';

/** An image as written, with the size that the file gives it, or 0. */
export interface WrittenImage extends TiledImage {
  readonly width: number;
  readonly height: number;
}

/**
 * An XML element or a JSON object, so that one reader serves both of Tiled's syntaxes. Every read
 * checks its value, and a read with no fallback requires one.
 */
export abstract class TiledElement {
  /** What it is, by the JSON name: `map`, `tileset`, `tilelayer` and so on. */
  abstract readonly kind: string;

  abstract raw(field: string): unknown;
  /** With no field, the fault is in the element's content. */
  abstract fault(field: string | undefined, problem: string, options?: ErrorOptions): MortiseError;
  abstract child(name: string): TiledElement | undefined;
  abstract list(name: ListName): TiledElement[];
  /** Each has a `name`, a `type` and a `value`. */
  abstract properties(): TiledElement[];
  /** The items of a property that is a list. */
  abstract items(): TiledElement[];
  abstract image(): WrittenImage | undefined;
  /** Whether an object is marked as having this shape. */
  abstract marks(shape: string): boolean;
  abstract points(shape: 'polygon' | 'polyline'): TiledPoint[];
  /** What XML has between the tags, and JSON in this field. */
  abstract content(field: string): string;
  /** The element that has a tile layer's `encoding`, and its chunks or cells. */
  abstract data(): TiledElement;
  /** Cells that are not in base64. */
  abstract listedCells(encoding: string): readonly unknown[];
  /** The number or boolean that a value stands for, in a syntax that has only text. */
  protected abstract parse(value: unknown): unknown;

  has(field: string): boolean {
    return this.raw(field) !== undefined;
  }

  string(field: string, fallback?: string): string {
    const value = this.raw(field) ?? fallback;
    if (typeof value !== 'string') throw this.mustBe(field, 'text');
    return value;
  }

  number(field: string, fallback?: number): number {
    const value = this.parse(this.raw(field)) ?? fallback;
    if (!Number.isFinite(value)) throw this.mustBe(field, 'a number');
    return value as number;
  }

  whole(field: string, least: number, most: number, fallback?: number): number {
    const value = this.number(field, fallback);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.mustBe(field, `a whole number from ${least} to ${most}`);
  }

  count(field: string, fallback?: number): number {
    return this.whole(field, 0, 2 ** 32 - 1, fallback);
  }

  /** A number, held to 0 to 1 as Tiled holds it. */
  share(field: string, fallback: number): number {
    return Math.max(0, Math.min(this.number(field, fallback), 1));
  }

  boolean(field: string, fallback = false): boolean {
    const value = this.parse(this.raw(field)) ?? fallback;
    if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
    throw this.mustBe(field, 'true or false');
  }

  word<const Word extends string>(field: string, words: readonly Word[], fallback?: Word): Word {
    const value = this.raw(field) ?? fallback;
    const word = words.find((known) => known === value);
    if (word !== undefined) return word;
    throw this.mustBe(field, `one of ${words.filter(Boolean).join(', ')}`);
  }

  color(field: string): TiledColor | undefined {
    const text = this.string(field, '');
    if (!text) return undefined;
    const [, alpha = 'ff', color = ''] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text) ?? [];
    if (!color) throw this.mustBe(field, 'a colour, #RRGGBB or #AARRGGBB');
    return { color: parseInt(color, 16), alpha: parseInt(alpha, 16) / 255 };
  }

  /** The fields whose names are `prefix` with `x` and with `y`. */
  point(prefix: string, fallback?: number): TiledPoint {
    return { x: this.number(`${prefix}x`, fallback), y: this.number(`${prefix}y`, fallback) };
  }

  /** The bytes of its `data`. */
  base64(): Uint8Array {
    const text = this.content('data');
    let binary: string;
    try {
      binary = atob(text);
    } catch (cause) {
      throw this.fault(undefined, 'is not valid base64', { cause });
    }
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  }

  protected mustBe(field: string, rule: string): MortiseError {
    if (!this.has(field)) return this.fault(field, `is missing, and must be ${rule}`);
    const found = JSON.stringify(this.raw(field)).slice(0, 40);
    return this.fault(field, `must be ${rule}, not ${found}`);
  }
}
