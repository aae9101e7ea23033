// The tileset. A row of ground has a tile for each set of its four corners that the ground covers.
import { Painting } from '../painting.js';
import { clouds, mix, radial, rgba, saturate } from '../paints.js';
import { circle, ellipse, line, regular, star, turned } from '../shapes.js';
import { sheetOf } from './sheet-of.js';

export const TILE = 64;
export const COLUMNS = 16;
export const ROWS = { water: 0, shallows: 1, sand: 2, grass: 3, heath: 4, scenery: 5 };
export const WAVE_FRAMES = 16;
/** Columns in the row of scenery. */
export const SCENERY = { trees: [0, 1, 2, 3], plants: [4, 5, 6, 7, 8, 9], rocks: [10, 11] };

const TURN = Math.PI * 2;
const CLEAR = [0, 0, 0, 0];

/** Whole numbers of waves to a tile, so that it runs on into the next. */
const wave = (x, y, across, down, phase = 0) =>
  Math.sin((TURN * (x * across + y * down)) / TILE + phase);

function water(frame) {
  const phase = (TURN * frame) / WAVE_FRAMES;
  return new Painting(TILE).wash((x, y) => {
    const swell = wave(x, y, 0, 2, 0.9 * wave(x, y, 1, 0, phase) + phase);
    const glint = saturate(swell * 5 - 4) * saturate(wave(x, y, 1, 1, -phase) * 1.6 - 0.4);
    return mix(mix(rgba(0x1f6aa5), rgba(0x2370ab), swell / 2 + 0.5), rgba(0x8fd0ee), glint * 0.45);
  });
}

/** `shade` is given how far inside the ground's edge a point is, from −0.5 to 0.5. */
const ground = (shade) => (corners) =>
  new Painting(TILE).wash((x, y) => {
    const [u, v] = [x / TILE + 0.5, y / TILE + 0.5];
    const weights = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
    const cover = weights.reduce((sum, weight, at) => sum + weight * ((corners >> at) & 1), 0);
    const wobble = 0.2 * wave(x, y, 1, 2, 1) + 0.14 * wave(x, y, 2, -1);
    return shade(cover - 0.5 + wobble * cover * (1 - cover), x, y);
  });

const faded = ([red, green, blue], alpha) => [red, green, blue, saturate(alpha)];
const grain = (dark, light, x, y) => mix(rgba(dark), rgba(light), clouds(x / 3, y / 3, 4));

const shallows = ground((inside) => rgba(0x5fd6d0, saturate(inside + 0.45) * 0.55));

const sand = ground((inside, x, y) => {
  if (inside < 0) return inside > -0.13 ? rgba(0xffffff, 0.75 + inside * 5.7) : CLEAR;
  const dry = mix(rgba(0xc4ab72), grain(0xe2cf96, 0xefe0ad, x, y), inside * 6);
  return mix(rgba(0xffffff, 0.75), dry, inside * 40);
});

const grass = ground((inside, x, y) =>
  faded(mix(rgba(0x4f8a3c), grain(0x72ad4c, 0x82bb56, x, y), inside * 9), inside * 45 + 1),
);

const heath = ground((inside, x, y) => faded(grain(0x579443, 0x66a24a, x, y), inside * 5 + 0.7));

function tree(seed) {
  const [dark, light] = [
    [0x1d5632, 0x4c9a45],
    [0x245c2c, 0x6aab42],
    [0x174a36, 0x3a8a55],
    [0x4d5f22, 0xb3b544],
  ][seed];
  const [x, y] = [[-3, 3, 1, -2][seed], [2, -3, 3, -2][seed]];
  const painting = new Painting(TILE).glow(circle(19, x + 2, y + 3), 0x0c2416, 8, 0.55);
  for (let bough = 0; bough < 7; bough++) {
    const [angle, reach] = [seed + (bough * TURN) / 6, bough < 6 ? 13 : 2];
    const [atX, atY] = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    painting
      .glow(circle(11, atX + 1, atY + 1), 0x0c2416, 3, 0.5)
      .fill(circle(12, atX, atY), radial(19, light, dark, atX - 5, atY - 6));
  }
  return painting;
}

function plants(seed) {
  const painting = new Painting(TILE);
  for (let at = 0; at < 4; at++) {
    const [x, y] = [22 * Math.sin(at * 2.4 + seed * 5), 22 * Math.sin(at * 4.1 + seed * 3)];
    painting.fill(line([x - 3, y - 3, x, y + 2, x, y - 5, x, y + 2, x + 3, y - 3], 1.3), 0x4a8838);
    const petals = [0xffffff, 0xffe070, 0xf6b0d8].at(seed);
    if (petals) painting.fill(circle(2, x, y - 5), petals);
  }
  return painting;
}

const rock = (seed) =>
  new Painting(TILE)
    .glow(ellipse(11, 8, 3, 4), 0x0c2416, 6, 0.4)
    .plate(turned(seed ? regular(5, 9) : star(3, 13, 11), 0.4), 0x9aa0a0, 5);

const several = (count, paint) => Array.from({ length: count }, (_, at) => paint(at));

export const terrain = () =>
  sheetOf([
    several(WAVE_FRAMES, water),
    ...[shallows, sand, grass, heath].map((paint) => several(COLUMNS, paint)),
    [...several(4, tree), ...several(6, plants), ...several(2, rock)],
  ]);
