import { Painting } from './painting.js';
import { clouds, mix, rgba, saturate, vertical } from './paints.js';
import { circle, ellipse, line, turned, union } from './shapes.js';

const SIZE = 128;
const BRICK = { width: 64, height: 32 };

const wrapped = (value, period) => ((value % period) + period) % period;

/** Which brick a point is on, and how far in from its edge. */
function brickAt(x, y) {
  const row = Math.floor(y / BRICK.height);
  const shifted = x + (row % 2 === 0 ? 0 : BRICK.width / 2);
  const [u, v] = [wrapped(shifted, BRICK.width), wrapped(y, BRICK.height)];
  const column = wrapped(Math.floor(shifted / BRICK.width), SIZE / BRICK.width);
  return { row, column, inset: Math.min(u, BRICK.width - u, v, BRICK.height - v) };
}

export const bricks = () =>
  new Painting(SIZE).wash((x, y) => {
    const { row, column, inset } = brickAt(x, y);
    const shade = clouds(column * 7.3, row * 5.1, 2) * 2.4 - 0.7;
    return mix(rgba(0x8c8478), mix(rgba(0xa8482c), rgba(0xdc8c58), shade), inset - 1.5);
  });

/** Red is along u and green along v, as `NormalMapEffect` wants. */
export function brickNormals() {
  const height = (x, y) =>
    3 * Math.sin((saturate(brickAt(x, y).inset / 6) * Math.PI) / 2) + 2 * clouds(x / 12, y / 12, 5);
  return new Painting(SIZE).wash((x, y) => {
    const normal = [
      height(x - 0.5, y) - height(x + 0.5, y),
      height(x, y - 0.5) - height(x, y + 0.5),
      1,
    ];
    return [...normal.map((value) => 0.5 + (0.5 * value) / Math.hypot(...normal)), 1];
  });
}

/** A light map: the sun through a round window. */
export const windowLight = () =>
  new Painting(64)
    .wash(0x2c3454)
    .glow(circle(12), 0xfff0c0, 30)
    .fill(circle(20), 0xfff0c0)
    .glow(union(line([-22, 0, 22, 0], 2), line([0, -22, 0, 22], 2)), 0x3c4058, 4);

/** A light map: a pool of light that fades to its edge. */
export const poolOfLight = () =>
  new Painting(64).wash((x, y) =>
    mix(rgba(0x202438), rgba(0xb0a8a8), Math.exp(-((Math.hypot(x, y) / 8) ** 2))),
  );

export const tiles = () =>
  new Painting(64).wash((x, y) => {
    const tile = rgba(x * y > 0 ? 0x59617c : 0x434a62);
    return mix(
      rgba(0x262a3c),
      tile,
      Math.min(Math.abs(x), Math.abs(y), 32 - Math.abs(x), 32 - Math.abs(y)),
    );
  });

/** Sprigs with gaps between them. The picture goes once round a ball. */
export function leaves() {
  const leaf = turned(ellipse(9, 3.6, 8, 0), -0.6);
  const fromStem = (x) => Math.abs(wrapped(x, 32) - 16);
  const fromJoint = (y) => wrapped(y + 12, 15) - 12;
  const green = vertical(-9, 0xb8e860, 4, 0x2c8c48);
  return new Painting(256, 128)
    .fill(
      (x, y) => leaf(fromStem(x), fromJoint(y)),
      (x, y) => green(x, fromJoint(y)),
    )
    .fill((x) => fromStem(x) - 1, 0x6c9c40);
}
