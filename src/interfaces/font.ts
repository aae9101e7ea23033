import type { FontMetrics } from '../formats/fonts/font-data.js';
import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { Rectangle } from './sprite-batch.js';
import type { Texture } from './texture.js';

/** A character, ready to draw. Lengths are pixels at its font's own size. */
export interface Glyph {
  /** A blank has none. */
  readonly texture: Texture | undefined;
  /** In texels. */
  readonly source: Rectangle;
  /** Of its top left, from the pen at the top of the line. */
  readonly offsetX: number;
  readonly offsetY: number;
  readonly width: number;
  readonly height: number;
  readonly advance: number;
  /** The range of its distance field in texels, or 0 for a bitmap. */
  readonly range: number;
  /** False for an emoji, which keeps its own colours. */
  readonly tinted: boolean;
}

/** What `Text` draws with. Get one from `Fonts` or `WebFonts`. */
export interface Font {
  readonly name: string;
  /** The `size` at which it is drawn unless a text has its own. */
  readonly size: number;
  readonly lineHeight: number;
  /** From the top of a line. */
  readonly baseline: number;
  /** Whether a code point has a glyph of its own. */
  has(code: number): boolean;
  /** The glyph of a code point, or else the fallback. */
  glyph(code: number): Glyph;
  /** How far to move the second of two code points. */
  kerning(first: number, second: number): number;
  /** A code for two that are drawn as one glyph, such as a letter and its accent; or 0. */
  combine?(first: number, second: number): number;
  /** The same typeface made for a whole number of pixels, if it can do better than be scaled. */
  atSize?(size: number): Font;
  /** Frees its textures. The engine does so for a font that is bound with `toAsyncResult`. */
  dispose(): void;
}

/** A font of your own pictures. Lengths are texels. */
export interface FontDescription extends FontMetrics {
  /** They stay yours to release. A distance field must be loaded as `data`. */
  readonly pages: readonly Texture[];
  /** Texels for each pixel at the font's own size: 1 unless set. */
  readonly resolution?: number;
}

/** The options of `Fonts.load`. */
export interface FontLoadOptions extends LoadOptions {
  /** The character that stands for those the font lacks, in place of the file's choice. */
  readonly fallback?: string;
  /** Makes mips, for a bitmap font that is shown much smaller than it was made. */
  readonly mips?: boolean;
}

/**
 * Makes fonts.
 *
 * @example
 * bind(TitleFont).toAsyncResult((fonts) => fonts.load('title.fnt'), [Fonts])
 */
export interface Fonts {
  /** A pixel font that needs no file. Its size is 10, and it is crisp at multiples of that. */
  readonly builtIn: Font;
  /** Reads a BMFont (text, XML, binary or JSON) with its pages, or a DirectXTK `.spritefont`. */
  load(path: string, options?: FontLoadOptions): Promise<Font>;
  create(description: FontDescription): Font;
}

export const Fonts = token<Fonts>('Fonts');
