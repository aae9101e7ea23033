// A paint is `0xRRGGBB`, or a function from a point to straight `[r, g, b, a]`, each from 0 to 1.

export const saturate = (value) => Math.min(Math.max(value, 0), 1);

export const rgba = (color, alpha = 1) => [
  ((color >> 16) & 0xff) / 0xff,
  ((color >> 8) & 0xff) / 0xff,
  (color & 0xff) / 0xff,
  alpha,
];

export const mix = (from, to, amount) =>
  from.map((value, at) => value + (to[at] - value) * saturate(amount));

export const colorAt = (paint, x, y) => (typeof paint === 'number' ? rgba(paint) : paint(x, y));

export const vertical = (top, topColor, bottom, bottomColor) => (_, y) =>
  mix(rgba(topColor), rgba(bottomColor), (y - top) / (bottom - top));

export const radial =
  (radius, inner, outer, centreX = 0, centreY = 0) =>
  (x, y) =>
    mix(rgba(inner), rgba(outer), Math.hypot(x - centreX, y - centreY) / radius);

/** Cloudy noise from 0 to 1, with features about one unit across. Each seed gives another. */
export function clouds(x, y, seed) {
  let sum = 0;
  for (let octave = 0; octave < 5; octave++) {
    const scale = 1 << octave;
    sum += smoothNoise(x * scale, y * scale, seed + octave) / scale;
  }
  return sum / (2 - 1 / 16);
}

const eased = (t) => t * t * (3 - 2 * t);

function smoothNoise(x, y, seed) {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const u = eased(x - column);
  const v = eased(y - row);
  const across = (at) => hash(column, at, seed) * (1 - u) + hash(column + 1, at, seed) * u;
  return across(row) * (1 - v) + across(row + 1) * v;
}

function hash(x, y, seed) {
  let bits = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(seed, 1442695041);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
