import { invalidArgument } from '../../errors/mortise-error.js';
import type { Font, Glyph } from '../../interfaces/font.js';
import type { TextSize } from '../../interfaces/text.js';
import { grown } from '../../math/grown.js';
import { UNSET } from '../sprites/pending-look.js';
import { CodePoints } from './code-points.js';
import {
  endsLine,
  isGap,
  isInvisible,
  LINE_FEED,
  mayBreakBefore,
  RETURN,
  SPACE,
  TAB,
} from './line-breaks.js';
import type { PendingText } from './pending-text.js';

const SPACES_IN_TAB = 4;
/** So that a text fits the width that it measured, whatever the rounding. */
const SLACK = 1e-6;
/** The first code point that can join the one before it. */
const FIRST_COMBINING = 0x300;

/** Breaks a text into lines and places its glyphs along them, in pixels at the font's own size. */
export class TextLayout {
  font!: Font;
  /** From those pixels to the size that was asked for. */
  zoom = 1;
  height = 0;
  /** The glyphs that have a picture, and where the pen was for each. */
  count = 0;
  readonly glyphs: Glyph[] = [];
  pens = new Float64Array(64);
  /** For each line, the index after its last glyph, and its width. */
  lines = 0;
  lineEnds = new Int32Array(8);
  lineWidths = new Float64Array(8);

  readonly #characters = new CodePoints();

  /** @param fonts Is asked for the built-in font only if the text has no other. */
  constructor(private readonly fonts: { readonly builtIn: Font }) {}

  set(text: PendingText): void {
    let font = text.font ?? this.fonts.builtIn;
    if (typeof font.glyph !== 'function') {
      throw invalidArgument("A text's font", 'a loaded Font', font);
    }
    const size = text.size === UNSET ? font.size : text.size;
    if (!(size >= 0 && size < Infinity)) throw badSize(text);
    if (font.atSize) font = font.atSize(Math.ceil(size));
    this.font = font;
    this.zoom = size / font.size;

    const characters = this.#characters;
    characters.set(text);
    if (characters.length > this.pens.length) this.pens = new Float64Array(characters.length * 2);
    this.count = this.lines = 0;
    for (let start = 0; start >= 0;) start = this.#addLine(text, start);
    this.height = font.lineHeight * (1 + (this.lines - 1) * text.lineSpacing);
  }

  measure(text: PendingText, into: TextSize = { width: 0, height: 0, lines: 0 }): TextSize {
    this.set(text);
    let width = 0;
    for (let line = 0; line < this.lines; line++) width = Math.max(width, this.lineWidths[line]);
    into.width = width * this.zoom * Math.abs(text.scaleX);
    into.height = this.height * this.zoom * Math.abs(text.scaleY);
    into.lines = this.lines;
    return into;
  }

  /** Returns the index at which the next line starts, or -1 after the last. */
  #addLine(text: PendingText, start: number): number {
    const { codes, length } = this.#characters;
    const { font, glyphs, pens } = this;
    const limit = text.maxWidth / this.zoom + SLACK;
    const wraps = limit < Infinity;
    const spacing = this.zoom > 0 ? text.letterSpacing / this.zoom : 0;
    const kerns = text.kerning !== false;
    let { count } = this;
    let next = -1;
    let previous = -1;
    let pen = 0;
    /** The pen after the last character that is not a gap, or -1 before there is one. */
    let inked = -1;
    // The line as it would be if it ended at the last place where it may.
    let breakAt = -1;
    let breakCount = 0;
    let breakWidth = 0;

    for (let at = start; at < length; at++) {
      const first = at;
      let code = codes[at];
      if (code < SPACE || code > 0x7e) {
        if (endsLine(code)) {
          next =
            code === RETURN && at + 1 < length && codes[at + 1] === LINE_FEED ? at + 2 : at + 1;
          break;
        }
        if (code === TAB) {
          const stop = font.glyph(SPACE).advance * SPACES_IN_TAB;
          if (stop > 0) pen = (Math.floor(pen / stop + SLACK) + 1) * stop;
          previous = -1;
          continue;
        }
        if (isInvisible(code)) continue;
      }
      while (font.combine && at + 1 < length && codes[at + 1] >= FIRST_COMBINING) {
        const both = font.combine(code, codes[at + 1]);
        if (both === 0) break;
        code = both;
        at++;
      }

      const glyph = font.glyph(code);
      let x = pen;
      if (previous >= 0) x += kerns ? spacing + font.kerning(previous, code) : spacing;
      if (wraps && !isGap(code)) {
        const overflows = x + glyph.advance > limit;
        // A word that is too long for a line of its own breaks where it must.
        if (inked >= 0 && (mayBreakBefore(codes, first) || (overflows && breakAt < 0))) {
          breakAt = first;
          breakCount = count;
          breakWidth = inked;
        }
        if (overflows && breakAt >= 0) {
          next = breakAt;
          count = breakCount;
          pen = breakWidth;
          break;
        }
        inked = Math.max(x + glyph.advance, 0);
      }
      if (glyph.texture) {
        glyphs[count] = glyph;
        pens[count++] = x;
      }
      pen = x + glyph.advance;
      previous = code;
    }

    if (this.lines === this.lineEnds.length) this.#growLines();
    this.count = this.lineEnds[this.lines] = count;
    // Gaps at the end hang outside a line that has no room for them.
    this.lineWidths[this.lines++] = pen > limit ? Math.max(inked, 0) : pen;
    return next;
  }

  #growLines(): void {
    this.lineEnds = grown(this.lineEnds, this.lines * 2);
    this.lineWidths = grown(this.lineWidths, this.lines * 2);
  }
}

function badSize({ size }: PendingText): Error {
  return invalidArgument("A text's size", 'a number of pixels, 0 or more', size);
}
