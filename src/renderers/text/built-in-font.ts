import type { GlyphDescription } from '../../formats/fonts/font-data.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { Font } from '../../interfaces/font.js';
import type { Texture } from '../../interfaces/texture.js';
import { BUILT_IN_GLYPHS } from './built-in-glyphs.js';
import { SPACE } from './line-breaks.js';
import { TableFont } from './table-font.js';

/** Texels along a pixel, so that even a linear sampler keeps it square up to as many times its size. */
const UNIT = 8;
// In pixels.
const ROWS = 9;
const LINE_HEIGHT = 10;
const BASELINE = 8;
const SPACE_WIDTH = 3;
const SHEET_WIDTH = 64;

/** @param upload Makes a texture of premultiplied pixels. */
export function createBuiltInFont(upload: (pixels: Pixels) => Texture): Font {
  const glyphs: GlyphDescription[] = [
    { code: SPACE, x: 0, y: 0, width: 0, height: 0, advance: SPACE_WIDTH * UNIT },
  ];
  const dots: [x: number, y: number][] = [];
  let [left, top] = [0, 0];
  for (const word of BUILT_IN_GLYPHS.trim().split(/\s/)) {
    const columns = (word.slice(1).match(/../g) ?? []).map((digits) => parseInt(digits, 32));
    if (left + columns.length > SHEET_WIDTH) [left, top] = [0, top + ROWS];
    columns.forEach((bits, x) => {
      for (let y = 0; y < ROWS; y++) if ((bits >> y) & 1) dots.push([left + x, top + y]);
    });
    glyphs.push({
      code: word.charCodeAt(0),
      x: left * UNIT,
      y: top * UNIT,
      width: columns.length * UNIT,
      height: ROWS * UNIT,
      offsetY: (LINE_HEIGHT - ROWS) * UNIT,
      advance: (columns.length + 1) * UNIT,
    });
    left += columns.length;
  }
  const description = {
    name: 'built-in',
    lineHeight: LINE_HEIGHT * UNIT,
    baseline: BASELINE * UNIT,
    resolution: UNIT,
    glyphs,
    pages: [upload(paintSheet(dots, top + ROWS))],
  };
  const font: Font = new TableFont(description, { lender: () => font });
  return font;
}

function paintSheet(dots: readonly [x: number, y: number][], rows: number): Pixels {
  const [width, height] = [SHEET_WIDTH * UNIT, rows * UNIT];
  const data = new Uint8Array(width * height * 4);
  for (const [x, y] of dots) {
    for (let row = 0; row < UNIT; row++) {
      const at = ((y * UNIT + row) * width + x * UNIT) * 4;
      data.fill(255, at, at + UNIT * 4);
    }
  }
  return { width, height, data };
}
