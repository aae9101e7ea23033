import { invalidArgument } from '../../errors/mortise-error.js';
import type { GlyphDescription } from '../../formats/fonts/font-data.js';
import type { FontDescription } from '../../interfaces/font.js';
import type { Texture } from '../../interfaces/texture.js';

type PageSize = Pick<Texture, 'width' | 'height'>;

const nameOfCode = (code: number): string =>
  `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;

export function checkDescription(description: FontDescription): void {
  const {
    lineHeight,
    size = 1,
    resolution = 1,
    distanceRange = 1,
    pages,
    glyphs,
    fallback,
  } = description;
  for (const [name, value] of Object.entries({ lineHeight, size, resolution, distanceRange })) {
    if (!(value > 0 && value < Infinity)) {
      throw invalidArgument(`A font's ${name}`, 'a number above 0', value);
    }
  }
  for (const [name, list] of Object.entries({ pages, glyphs })) {
    if (!Array.isArray(list)) throw invalidArgument(`A font's ${name}`, 'an array', list);
  }
  for (const glyph of glyphs) checkGlyph(glyph, pages);
  if (fallback !== undefined && !glyphs.some(({ code }) => code === fallback)) {
    throw invalidArgument("A font's fallback", 'a character that it has', nameOfCode(fallback));
  }
}

export function checkGlyph(glyph: GlyphDescription, pages: readonly PageSize[]): void {
  const { code, x, y, width, height, page = 0, offsetX = 0, offsetY = 0, advance = 0 } = glyph;
  if (!Number.isInteger(code)) {
    throw invalidArgument("A glyph's code", 'a code point, such as 65', code);
  }
  const of = `of glyph ${nameOfCode(code)}`;
  for (const [name, value] of Object.entries({ x, y, width, height, offsetX, offsetY, advance })) {
    if (!Number.isFinite(value)) throw invalidArgument(`The ${name} ${of}`, 'a number', value);
  }
  if (width <= 0 || height <= 0) return;
  const texture = pages[page] as PageSize | undefined;
  if (!texture?.width) {
    throw invalidArgument(`The page ${of}`, 'the index of a loaded Texture', page);
  }
  // By its middle, because exporters let a glyph's padding hang over the edge.
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  if (middleX < 0 || middleY < 0 || middleX > texture.width || middleY > texture.height) {
    const rule = `inside its page of ${texture.width}×${texture.height}`;
    throw invalidArgument(`The x and y ${of}`, rule, `${x}, ${y}`);
  }
}
