import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { bridgeHoles } from './bridge-holes.js';
import { findCrossing } from './find-crossing.js';
import { triangulatePolygon } from './triangulate-polygon.js';

/**
 * A flat shape, concave or not, cut into triangles once so that it can be drawn often. Rings are
 * x, y, x, y…, and may run either way. They may touch, but not cross.
 *
 * @example
 * const frame = new Polygon([0, 0, 90, 0, 90, 60, 0, 60], [[20, 20, 70, 20, 45, 50]]);
 */
export class Polygon {
  /** The outline's points, and then each hole's. */
  readonly points: Float64Array;
  /** Three indices of points for each triangle, clockwise on screen. */
  readonly triangles: Uint32Array;

  constructor(outline: ArrayLike<number>, holes: readonly ArrayLike<number>[] = []) {
    const rings = [outline, ...holes].map(checkRing);
    const crossing = findCrossing(rings);
    if (crossing) {
      const problem = `A polygon's edges cross at (${crossing.join(', ')})`;
      throw new MortiseError('invalid-argument', `${problem}. Split it into polygons that do not.`);
    }
    this.points = Float64Array.from(rings.flat());
    const positions = new Float64Array(this.points.length * 1.5);
    this.points.forEach((value, at) => (positions[at + (at >> 1)] = value));

    let next = 0;
    const [outer, ...inner] = rings.map((ring) =>
      Array.from({ length: ring.length / 2 }, () => next++),
    );
    if (doubledArea(rings[0]) < 0) outer.reverse();
    const ring = bridgeHoles(positions, outer, inner, { stray: refuseStrayHole });
    this.triangles = Uint32Array.from(triangulatePolygon(positions, ring), (at) => ring[at]);
  }
}

function checkRing(ring: ArrayLike<number> | undefined, index: number): number[] {
  const what = index === 0 ? "A polygon's outline" : `Hole ${index - 1} of a polygon`;
  const values = Array.from(ring ?? []);
  const stray = values.findIndex((value) => !Number.isFinite(value));
  if (stray >= 0) throw invalidArgument(`${what}, at ${stray},`, 'a number', values[stray]);
  if (values.length >= 6 && values.length % 2 === 0) return values;
  throw invalidArgument(what, 'x and y for three or more points', `${values.length} numbers`);
}

function doubledArea(ring: readonly number[]): number {
  let area = 0;
  for (let at = 4; at < ring.length; at += 2) {
    area += (ring[at - 2] - ring[0]) * (ring[at + 1] - ring[1]);
    area -= (ring[at - 1] - ring[1]) * (ring[at] - ring[0]);
  }
  return area;
}

function refuseStrayHole(): never {
  throw new MortiseError('invalid-argument', "A polygon's holes must lie inside its outline.");
}
