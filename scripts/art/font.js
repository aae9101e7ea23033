import { Painting } from './painting.js';
import { vertical } from './paints.js';
import { line, union } from './shapes.js';

/** ASCII from the space to the underscore, in rows. `examples/shooter/screen/text.ts` reads it. */
const [FIRST_CODE, COLUMNS, ROWS, CELL_WIDTH, CELL_HEIGHT] = [32, 16, 4, 80, 112];
const GRID = 11;
const PEN = 11;

const RING = '10 30 41 45 36 16 05 01 10';
const BOWL = '06 00 30 41 42 33 03';

/** Each glyph is strokes, split by commas, through `xy` points on a grid 4 wide and 6 high. */
// prettier-ignore
const GLYPHS = {
  A: '06 01 10 30 41 46,04 44', B: `${BOWL},33 44 45 36 06`, C: '40 10 01 05 16 46',
  D: '00 30 41 45 36 06 00', E: '40 00 06 46,03 33', F: '40 00 06,03 33',
  G: '40 10 01 05 16 46 43 23', H: '00 06,40 46,03 43', I: '10 30,20 26,16 36',
  J: '40 45 36 16 05', K: '00 06,40 13 46,03 13', L: '00 06 46', M: '06 00 23 40 46',
  N: '06 00 46 40', O: RING, P: BOWL, Q: `${RING},24 46`, R: `${BOWL},23 46`,
  S: '40 10 01 02 13 33 44 45 36 06', T: '00 40,20 26', U: '00 05 16 36 45 40', V: '00 26 40',
  W: '00 06 23 46 40', X: '00 46,40 06', Y: '00 23 40,23 26', Z: '00 40 06 46',
  0: `${RING},23 23`, 1: '11 20 26,16 36', 2: '01 10 30 41 42 33 13 04 06 46',
  3: '00 30 41 42 33 13,33 44 45 36 06', 4: '00 03 14 44,40 46', 5: '40 00 03 33 44 45 36 06',
  6: '30 10 01 05 16 36 45 44 33 03', 7: '00 40 41 24 26',
  8: '13 02 01 10 30 41 42 33 13 04 05 16 36 45 44 33', 9: '16 36 45 41 30 10 01 02 13 43',
  '!': '20 24,26 26', '-': '13 33', '+': '03 43,21 25', '.': '26 26', ':': '22 22,25 25',
};

export function font() {
  const glyphs = new Map(Object.entries(GLYPHS).map(([name, text]) => [name, strokes(text)]));
  const [width, height] = [COLUMNS * CELL_WIDTH, ROWS * CELL_HEIGHT];
  const inCell = (place, size, cell) => ((place + size / 2) % cell) - cell / 2;
  const sheet = (x, y) => {
    const column = Math.floor((x + width / 2) / CELL_WIDTH);
    const row = Math.floor((y + height / 2) / CELL_HEIGHT);
    const glyph = glyphs.get(String.fromCharCode(FIRST_CODE + row * COLUMNS + column));
    return glyph?.(inCell(x, width, CELL_WIDTH), inCell(y, height, CELL_HEIGHT)) ?? Infinity;
  };
  const shading = vertical(-10, 0xffffff, 40, 0xc4ccdc);
  return new Painting(width, height)
    .glow(sheet, 0xffffff, 12, 0.35)
    .fill(sheet, (x, y) => shading(x, inCell(y, height, CELL_HEIGHT)));
}

function strokes(text) {
  const place = ([x, y]) => [(x - 2) * GRID, (y - 3) * GRID];
  return union(...text.split(',').map((stroke) => line(stroke.split(' ').flatMap(place), PEN)));
}
