import { token } from '../wiring/token.js';
import type { Font } from './font.js';

/** Which part of each line lies at the text's `x`. */
export type TextAlign = 'left' | 'center' | 'right';
/** Which part of the text lies at its `y`. */
export type VerticalAlign = 'top' | 'middle' | 'baseline' | 'bottom';

/** How a text looks, wherever it is. */
export interface TextStyle {
  /** The built-in one, unless set. */
  readonly font?: Font;
  /** In pixels: the font's own, unless set. */
  readonly size?: number;
  /** `0xRRGGBB`, multiplied into the glyphs: white unless set. */
  readonly color?: number;
  /** From 0 to 1. */
  readonly alpha?: number;
  /** As a sprite's: larger is further back. */
  readonly depth?: number;
  /** Which part of each line is at `x`: `'left'` unless set. */
  readonly align?: TextAlign;
  /** Which part of the text is at `y`: `'top'` unless set. The baseline is the first line's. */
  readonly verticalAlign?: VerticalAlign;
  /** Wraps lines to this many pixels, before scaling. */
  readonly maxWidth?: number;
  /** A multiple of the font's line height: 1 unless set. */
  readonly lineSpacing?: number;
  /** Pixels added between characters. */
  readonly letterSpacing?: number;
  /** True unless set. */
  readonly kerning?: boolean;
  /**
   * True unless set: upright bitmap text, at a whole multiple of its own size, moves by up to half
   * a pixel so that it is crisp. Turn it off for text that must glide.
   */
  readonly snap?: boolean;
  /** Goes before the content, with no string made. */
  readonly prefix?: string;
  /** Goes after it. */
  readonly suffix?: string;
  /** For a number: zeros lead its whole part to this many digits. */
  readonly digits?: number;
  /** For a number: the digits after the point. Unless set, as many as it needs, up to 6. */
  readonly decimals?: number;
}

/** Where and how `Text.draw` draws. */
export interface TextOptions extends TextStyle {
  /** The point that the text is aligned to, and that it turns and scales about. */
  readonly x?: number;
  readonly y?: number;
  /** Radians, clockwise. */
  readonly rotation?: number;
  readonly scale?: number;
  /** For one axis, in place of `scale`. */
  readonly scaleX?: number;
  readonly scaleY?: number;
}

/** The room that a text takes, scaled but not rotated. */
export interface TextSize {
  width: number;
  height: number;
  lines: number;
}

/**
 * Draws into the open `SpriteBatch`, in order with its sprites and in the same draw call. Options
 * are read at once and not kept.
 *
 * @example
 * batch.begin();
 * text.draw('Game over', { x: 320, y: 200, size: 40, align: 'center' });
 * text.draw(score, { x: 8, y: 8, prefix: 'Score ', digits: 6 });
 * batch.end();
 */
export interface Text {
  /** A number is spelled out with no string made, so a changing score leaves no garbage. */
  draw(content: string | number, options?: TextOptions): void;
  /** It needs no open batch. @param into Is filled and returned, in place of a new object. */
  measure(content: string | number, options?: TextOptions, into?: TextSize): TextSize;
}

export const Text = token<Text>('Text');
