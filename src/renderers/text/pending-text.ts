import type { Font } from '../../interfaces/font.js';
import type { TextAlign, TextOptions, VerticalAlign } from '../../interfaces/text.js';
import { UNSET } from '../sprites/pending-look.js';

export const NO_OPTIONS = {};

/**
 * The text being drawn or measured. It is passed as fields of one reused object, because V8 boxes a
 * fraction that is passed as an argument.
 */
export class PendingText {
  /** Whether the content is `value`, rather than `string`. */
  numeric = false;
  value = NaN;
  string: unknown = '';

  x = 0;
  y = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  size = UNSET;
  color = 0xffffff;
  alpha = 1;
  depth = 0;
  maxWidth = Infinity;
  lineSpacing = 1;
  letterSpacing = 0;
  font: Font | undefined = undefined;
  align: TextAlign | undefined = undefined;
  verticalAlign: VerticalAlign | undefined = undefined;
  kerning: boolean | undefined = undefined;
  snap: boolean | undefined = undefined;
  prefix: string | undefined = undefined;
  suffix: string | undefined = undefined;
  digits: number | undefined = undefined;
  decimals: number | undefined = undefined;

  /** As with `GpuSpriteBatch.draw`, it is short enough to inline, and reads before it branches. */
  read(content: string | number, options: TextOptions): void {
    const { x, y, rotation, scale, scaleX, scaleY, size, color, alpha, depth } = options;
    const { maxWidth, lineSpacing, letterSpacing, font, align, verticalAlign } = options;
    const { kerning, snap, prefix, suffix, digits, decimals } = options;
    this.x = x ?? 0;
    this.y = y ?? 0;
    this.rotation = rotation ?? 0;
    this.scaleX = scaleX ?? scale ?? 1;
    this.scaleY = scaleY ?? scale ?? 1;
    this.size = size ?? UNSET;
    this.color = color ?? 0xffffff;
    this.alpha = alpha ?? 1;
    this.depth = depth ?? 0;
    this.maxWidth = maxWidth ?? Infinity;
    this.lineSpacing = lineSpacing ?? 1;
    this.letterSpacing = letterSpacing ?? 0;
    this.font = font;
    this.align = align;
    this.verticalAlign = verticalAlign;
    this.kerning = kerning;
    this.snap = snap;
    this.prefix = prefix;
    this.suffix = suffix;
    this.digits = digits;
    this.decimals = decimals;
    this.numeric = typeof content === 'number';
    if (typeof content === 'number') this.value = content;
    else this.string = content;
  }
}
