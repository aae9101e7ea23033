import type { Font, FontDescription, Glyph } from '../../interfaces/font.js';
import { checkDescription } from './check-description.js';
import { isGap, SPACE } from './line-breaks.js';
import { makeGlyph } from './make-glyph.js';
import { PairTable } from './pair-table.js';

const REPLACEMENT = 0xfffd;
const QUESTION_MARK = 63;
const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];
/** Codes below this are looked up in an array. */
const COMMON = 256;

/** What a font needs of whoever made it. */
export interface FontOwner {
  /** Lends its fallback to a font that has nothing to serve as one. */
  lender(): Font;
  release?(): void;
}

/** A font whose glyphs are all known from the start. */
export class TableFont implements Font {
  readonly name: string;
  readonly size: number;
  readonly lineHeight: number;
  readonly baseline: number;
  private readonly glyphs = new Map<number, Glyph>();
  private readonly common: (Glyph | undefined)[];
  private readonly kernings = new PairTable();
  private readonly space: Glyph;
  private fallback: Glyph | undefined;
  private disposed = false;

  constructor(
    description: FontDescription,
    private readonly owner: FontOwner,
  ) {
    checkDescription(description);
    const { lineHeight, pages, resolution = 1, distanceRange: range } = description;
    this.name = description.name ?? 'font';
    this.size = (description.size ?? lineHeight) / resolution;
    this.lineHeight = lineHeight / resolution;
    this.baseline = (description.baseline ?? commonestBottom(description)) / resolution;
    for (const glyph of description.glyphs) {
      const { x, y, width, height, page = 0, offsetX = 0, offsetY = 0, advance = width } = glyph;
      const made = makeGlyph({
        texture: width > 0 && height > 0 ? pages[page] : undefined,
        source: { x, y, width, height },
        offsetX: offsetX / resolution,
        offsetY: offsetY / resolution,
        width: width / resolution,
        height: height / resolution,
        advance: advance / resolution,
        range,
      });
      this.glyphs.set(glyph.code, made);
    }
    for (const { first, second, amount } of description.kernings ?? []) {
      if (amount !== 0) this.kernings.set(first, second, amount / resolution);
    }
    this.common = Array.from({ length: COMMON }, (_, code) => this.glyphs.get(code));
    this.space = this.glyphs.get(SPACE) ?? makeGlyph({ advance: Math.ceil(this.size / 4) });
    this.fallback =
      this.glyphs.get(description.fallback ?? REPLACEMENT) ?? this.glyphs.get(QUESTION_MARK);
  }

  has(code: number): boolean {
    return this.glyphs.has(code);
  }

  glyph(code: number): Glyph {
    return (code < COMMON ? this.common[code] : this.glyphs.get(code)) ?? this.standIn(code);
  }

  kerning(first: number, second: number): number {
    return this.kernings.size === 0 ? 0 : (this.kernings.get(first, second) ?? 0);
  }

  dispose(): void {
    if (!this.disposed) this.owner.release?.();
    this.disposed = true;
  }

  private standIn(code: number): Glyph {
    if (isGap(code) || NO_BREAK_SPACES.includes(code)) return this.space;
    return (this.fallback ??= this.borrowFallback());
  }

  private borrowFallback(): Glyph {
    const lender = this.owner.lender();
    const box = lender.glyph(REPLACEMENT);
    const scale = Math.max(Math.floor(this.baseline / lender.baseline), 1);
    return makeGlyph({
      ...box,
      offsetX: scale,
      offsetY: Math.round(this.baseline + (box.offsetY - lender.baseline) * scale),
      width: box.width * scale,
      height: box.height * scale,
      advance: (box.advance + 1) * scale,
    });
  }
}

function commonestBottom({ glyphs, lineHeight }: FontDescription): number {
  const counts = new Map<number, number>();
  for (const { width, height, offsetY = 0 } of glyphs) {
    if (width > 0) counts.set(offsetY + height, (counts.get(offsetY + height) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? lineHeight;
}
