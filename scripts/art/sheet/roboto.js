// A distance-field BMFont of Roboto Medium, by the Roboto Project Authors, from @fontsource/roboto.
import { readFileSync } from 'node:fs';
import { Painting } from '../painting.js';
import { saturate } from '../paints.js';
import { readWoff } from './read-woff.js';

const SIZE = 64;
const RANGE = 8;
const [CELL_WIDTH, CELL_HEIGHT, COLUMNS] = [68, 76, 12];
/** Where the pen is in a cell. */
const [PEN_X, BASELINE] = [7, 57];
const CODES = Array.from({ length: 95 }, (_, at) => 32 + at);
const [WIDTH, HEIGHT] = [COLUMNS * CELL_WIDTH, Math.ceil(CODES.length / COLUMNS) * CELL_HEIGHT];

const fromPackage = (path) =>
  readFileSync(new URL(`../../../node_modules/@fontsource/roboto/${path}`, import.meta.url));
const face = readWoff(fromPackage('files/roboto-latin-500-normal.woff'));
const SCALE = SIZE / face.unitsPerEm;

const between = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });

/** A ring of straight and quadratic pieces, as short edges in a cell's texels. */
function edgesOf(contour) {
  const corners = contour.flatMap((point, at) => {
    if (point.onCurve) return [point];
    const [from, to] = [contour.at(at - 1), contour[(at + 1) % contour.length]].map((next) =>
      next.onCurve ? next : between(point, next, 0.5),
    );
    return [1, 2, 3, 4, 5, 6].map((step) =>
      between(between(from, point, step / 6), between(point, to, step / 6), step / 6),
    );
  });
  const placed = corners.map(({ x, y }) => ({ x: PEN_X + x * SCALE, y: BASELINE - y * SCALE }));
  return placed.map((to, at) => ({ from: placed.at(at - 1), to }));
}

function signedDistance(edges, x, y) {
  let nearest = Infinity;
  let winding = 0;
  for (const { from, to } of edges) {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const px = x - from.x;
    const py = y - from.y;
    const along = saturate((px * dx + py * dy) / (dx * dx + dy * dy || 1));
    nearest = Math.min(nearest, (px - dx * along) ** 2 + (py - dy * along) ** 2);
    if (from.y > y !== to.y > y && px < (py / dy) * dx) winding += Math.sign(dy);
  }
  return Math.sqrt(nearest) * (winding === 0 ? 1 : -1);
}

export function roboto() {
  const outlines = CODES.map((code) => face.contours(face.glyphOf(code)).flatMap(edgesOf));
  return new Painting(WIDTH, HEIGHT).wash((fromCentreX, fromCentreY) => {
    const [x, y] = [fromCentreX + WIDTH / 2, fromCentreY + HEIGHT / 2];
    const edges = outlines[Math.floor(y / CELL_HEIGHT) * COLUMNS + Math.floor(x / CELL_WIDTH)];
    const distance = signedDistance(edges ?? [], x % CELL_WIDTH, y % CELL_HEIGHT);
    const value = saturate(0.5 - distance / RANGE);
    return [value, value, value, 1];
  });
}

export function robotoFile() {
  const chars = CODES.map((code, at) => {
    const advance = Math.round(face.advance(face.glyphOf(code)) * SCALE);
    const [x, y] = [(at % COLUMNS) * CELL_WIDTH, Math.floor(at / COLUMNS) * CELL_HEIGHT];
    const width = Math.min(advance + PEN_X * 2, CELL_WIDTH);
    return `char id=${code} x=${x} y=${y} width=${width} height=${CELL_HEIGHT} xoffset=${-PEN_X} yoffset=0 xadvance=${advance} page=0 chnl=15`;
  });
  const kernings = CODES.flatMap((first) =>
    CODES.flatMap((second) => {
      const amount = Math.round(face.kerning(face.glyphOf(first), face.glyphOf(second)) * SCALE);
      return amount === 0 ? [] : `kerning first=${first} second=${second} amount=${amount}`;
    }),
  );
  return Buffer.from(`info face="Roboto Medium" size=${SIZE} unicode=1
common lineHeight=${CELL_HEIGHT} base=${BASELINE} scaleW=${WIDTH} scaleH=${HEIGHT} pages=1 packed=0
page id=0 file="roboto.png"
distanceField fieldType=sdf distanceRange=${RANGE}
chars count=${chars.length}
${chars.join('\n')}
kernings count=${kernings.length}
${kernings.join('\n')}
`);
}

/** The SIL Open Font License asks that it goes with each copy. */
export const robotoLicense = () => fromPackage('LICENSE');
