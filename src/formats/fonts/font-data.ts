import type { Pixels } from '../../imaging/pixels.js';

/** One character's picture and how it sits on a line, in texels. */
export interface GlyphDescription {
  /** Its Unicode code point. */
  readonly code: number;
  /** Where it is on its page. With no width or height it is a blank. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The index of its page: 0 unless set. */
  readonly page?: number;
  /** Of its top left, from the pen at the top of the line: 0 unless set. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** How far the pen then moves: its width, unless set. */
  readonly advance?: number;
}

/** Moves the second of two code points, where it follows the first. */
export interface KerningPair {
  readonly first: number;
  readonly second: number;
  readonly amount: number;
}

/** All of a font but its pictures, in texels. */
export interface FontMetrics {
  readonly name?: string;
  readonly lineHeight: number;
  /** What the `size` of a text is measured against: the line height, unless set. */
  readonly size?: number;
  /** From the top of a line: where most glyphs end, unless set. */
  readonly baseline?: number;
  readonly glyphs: readonly GlyphDescription[];
  readonly kernings?: readonly KerningPair[];
  /** The code of the glyph that stands for missing characters. */
  readonly fallback?: number;
  /** Makes it a distance-field font: the texels over which the field runs from 0 to 1. */
  readonly distanceRange?: number;
}

/** A page that is in a picture file. */
export interface PageFile {
  /** Relative to the font. */
  readonly file: string;
  /** Which of red, green, blue and alpha holds the glyphs, if the four are packed apart. */
  readonly channel?: number;
  /** One value holds both shapes: the outline fades in below ½, and the glyph above. */
  readonly encodesOutline: boolean;
}

/** A font as its file has it. A page that the file itself holds is premultiplied. */
export interface FontData extends FontMetrics {
  readonly pages: readonly (PageFile | Pixels)[];
}
