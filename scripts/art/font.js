import { Painting } from './painting.js';
import { saturate } from './paints.js';
import { line, union } from './shapes.js';

// A distance-field BMFont of capitals and digits, in equal cells. Its size is a capital's height.
const [COLUMNS, CELL_WIDTH, CELL_HEIGHT] = [8, 42, 56];
const [GRID, PEN, ADVANCE, RANGE] = [6, 6, 38, 8];
const SIZE = 6 * GRID + PEN;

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

const CHARACTERS = Object.keys(GLYPHS);
const WIDTH = COLUMNS * CELL_WIDTH;
const HEIGHT = Math.ceil(CHARACTERS.length / COLUMNS) * CELL_HEIGHT;

/** The page. */
export function font() {
  const glyphs = Object.values(GLYPHS).map(strokes);
  return new Painting(WIDTH, HEIGHT).wash((fromCentreX, fromCentreY) => {
    const [x, y] = [fromCentreX + WIDTH / 2, fromCentreY + HEIGHT / 2];
    const glyph = glyphs[Math.floor(y / CELL_HEIGHT) * COLUMNS + Math.floor(x / CELL_WIDTH)];
    const distance = glyph?.(
      (x % CELL_WIDTH) - CELL_WIDTH / 2,
      (y % CELL_HEIGHT) - CELL_HEIGHT / 2,
    );
    const value = saturate(0.5 - (distance ?? Infinity) / RANGE);
    return [value, value, value, 1];
  });
}

/** The `.fnt` file. */
export function fontFile() {
  const char = (id, x, y, width, height) =>
    `char id=${id} x=${x} y=${y} width=${width} height=${height} xoffset=${(ADVANCE - width) / 2} yoffset=0 xadvance=${ADVANCE} page=0 chnl=15`;
  const chars = CHARACTERS.map((character, at) => {
    const [x, y] = [(at % COLUMNS) * CELL_WIDTH, Math.floor(at / COLUMNS) * CELL_HEIGHT];
    return char(character.charCodeAt(0), x, y, CELL_WIDTH, CELL_HEIGHT);
  });
  return `info face="Nova Raid" size=${SIZE} unicode=1
common lineHeight=${CELL_HEIGHT} base=${(CELL_HEIGHT + SIZE) / 2} scaleW=${WIDTH} scaleH=${HEIGHT} pages=1 packed=0
page id=0 file="font.png"
distanceField fieldType=sdf distanceRange=${RANGE}
chars count=${chars.length + 1}
${[char(32, 0, 0, 0, 0), ...chars].join('\n')}
`;
}

function strokes(text) {
  const place = ([x, y]) => [(x - 2) * GRID, (y - 3) * GRID];
  return union(...text.split(',').map((stroke) => line(stroke.split(' ').flatMap(place), PEN)));
}
