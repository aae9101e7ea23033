import { clipEars } from './clip-ears.js';

/**
 * Cuts a polygon in space, concave or not, into triangles that keep its winding. There are always
 * two fewer than it has corners, so a repeated corner gives one with no area. A polygon that
 * crosses itself has no right answer, and is covered roughly.
 *
 * @param corners Indices of `positions`' vertices, in order around the polygon.
 * @returns Three places in `corners` for each triangle.
 */
export function triangulatePolygon(
  positions: ArrayLike<number>,
  corners: ArrayLike<number>,
): number[] {
  const count = corners.length;
  if (count <= 3) return count === 3 ? [0, 1, 2] : [];
  const [across, up] = planeAxes(positions, corners);
  const xs: number[] = [];
  const ys: number[] = [];
  for (let at = 0; at < count; at++) {
    xs.push(positions[corners[at] * 3 + across]);
    ys.push(positions[corners[at] * 3 + up]);
  }
  if (count > 4) return clipEars(xs, ys);
  const turnsLeft = (a: number, b: number, c: number): boolean =>
    (xs[b] - xs[a]) * (ys[c] - ys[a]) > (ys[b] - ys[a]) * (xs[c] - xs[a]);
  const needsOtherDiagonal =
    !(turnsLeft(0, 1, 2) && turnsLeft(0, 2, 3)) && turnsLeft(0, 1, 3) && turnsLeft(1, 2, 3);
  return needsOtherDiagonal ? [0, 1, 3, 1, 2, 3] : [0, 1, 2, 0, 2, 3];
}

/**
 * The two axes in which the polygon looks largest, and counter-clockwise. Dropping the third
 * rounds nothing, so corners that touch still do.
 */
function planeAxes(positions: ArrayLike<number>, corners: ArrayLike<number>): [number, number] {
  const first = corners[0] * 3;
  let largest = 0;
  let axes: [number, number] = [0, 1];
  for (let across = 0; across < 3; across++) {
    const up = (across + 1) % 3;
    const x = positions[first + across];
    const y = positions[first + up];
    let area = 0;
    for (let at = 2; at < corners.length; at++) {
      const b = corners[at - 1] * 3;
      const c = corners[at] * 3;
      area += (positions[b + across] - x) * (positions[c + up] - y);
      area -= (positions[b + up] - y) * (positions[c + across] - x);
    }
    if (Math.abs(area) > largest) {
      largest = Math.abs(area);
      axes = area > 0 ? [across, up] : [up, across];
    }
  }
  return axes;
}
