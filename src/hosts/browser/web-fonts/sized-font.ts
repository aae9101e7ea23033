import type { Font, Glyph } from '../../../interfaces/font.js';
import { makeGlyph } from '../../../renderers/text/make-glyph.js';
import { PairTable } from '../../../renderers/text/pair-table.js';
import { MOST_PAIRS } from './clusters.js';
import type { Typeface } from './typeface.js';

/** A web font at one size. Each glyph is drawn, and each pair measured, when it is first used. */
export class SizedFont implements Font {
  readonly name: string;
  readonly lineHeight: number;
  readonly baseline: number;
  private readonly glyphs = new Map<number, Glyph>();
  private readonly kernings = new PairTable();

  /** @param resolution Texels for each pixel. */
  constructor(
    private readonly face: Typeface,
    readonly size: number,
    private readonly resolution: number,
  ) {
    const line = face.type.measure('x', size * resolution);
    this.name = face.name;
    this.baseline = Math.round(line.fontBoundingBoxAscent / resolution);
    this.lineHeight = this.baseline + Math.round(line.fontBoundingBoxDescent / resolution);
  }

  /** The browser finds a glyph, or a box, for everything. */
  has(): boolean {
    return true;
  }

  glyph(code: number): Glyph {
    return this.glyphs.get(code) ?? this.drawGlyph(code);
  }

  kerning(first: number, second: number): number {
    return this.kernings.get(first, second) ?? this.measurePair(first, second);
  }

  combine(first: number, second: number): number {
    return this.face.clusters.combine(first, second);
  }

  atSize(size: number): Font {
    return size === Math.ceil(this.size) ? this : this.face.at(size);
  }

  dispose(): void {
    this.face.dispose();
  }

  forget(): void {
    this.glyphs.clear();
    this.kernings.clear();
  }

  private widthOf(text: string): number {
    return this.face.type.measure(text, this.size * this.resolution).width / this.resolution;
  }

  private drawGlyph(code: number): Glyph {
    const { face, resolution } = this;
    const text = face.clusters.textOf(code);
    const drawn = face.type.draw(text, this.size * resolution);
    const picture = drawn && {
      ...face.store(drawn.pixels),
      offsetX: drawn.left / resolution,
      offsetY: this.baseline + drawn.top / resolution,
      width: drawn.pixels.width / resolution,
      height: drawn.pixels.height / resolution,
      tinted: !drawn.colored,
    };
    const glyph = makeGlyph({ ...picture, advance: this.widthOf(text) });
    this.glyphs.set(code, glyph);
    return glyph;
  }

  private measurePair(first: number, second: number): number {
    const [a, b] = [first, second].map((code) => this.face.clusters.textOf(code));
    if (this.kernings.size >= MOST_PAIRS) this.kernings.clear();
    return this.kernings.set(
      first,
      second,
      this.widthOf(a + b) - this.widthOf(a) - this.widthOf(b),
    );
  }
}
