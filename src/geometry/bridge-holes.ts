// Eberly, "Triangulation by Ear Clipping", 2002, sections 3 and 4.
import { addScaled, cross, subtract, vectorAt, type Vector3 } from '../math/vector.js';

export interface BridgeWatcher {
  /** Hears of the work as it is done, in corners looked at, and may throw to stop it. */
  spend?(corners: number): void;
  /** Hears of a hole that lies outside the polygon, which is left out. */
  stray(): void;
}

interface Point {
  readonly corner: number;
  readonly x: number;
  readonly y: number;
}

/** Makes one ring of a polygon and its holes, by a cut from each hole to a corner in sight. */
export function bridgeHoles(
  positions: Float32Array | Float64Array,
  outline: number[],
  holes: number[][],
  watcher: BridgeWatcher,
): number[] {
  const normal = areaVector(positions, outline);
  const sizes = normal.map(Math.abs);
  const facing = Math.max(sizes.indexOf(Math.max(...sizes)), 0);
  const side = Math.sign(normal[facing]);
  // Seen from the side on which the outline runs counter-clockwise.
  const flatten = (corner: number): Point => ({
    corner,
    x: positions[corner * 3 + ((facing + 1) % 3)],
    y: positions[corner * 3 + ((facing + 2) % 3)] * side,
  });
  const loops = holes
    .filter((hole) => hole.length > 2)
    .map((hole) => {
      const points = hole.map(flatten);
      if (areaVector(positions, hole)[facing] * side > 0) points.reverse();
      const start = points.reduce((best, { x }, at) => (x > points[best].x ? at : best), 0);
      return [...points.slice(start), ...points.slice(0, start)];
    })
    .sort((a, b) => a[0].x - b[0].x);

  // From the right, and cutting to the right, so that no hole yet to come is in the way.
  let ring = outline.map(flatten);
  for (let loop = loops.pop(); loop; loop = loops.pop()) {
    const at = nearestInSight(watcher, ring, loop[0]);
    if (at === undefined) watcher.stray();
    else ring = [...ring.slice(0, at + 1), ...loop, loop[0], ...ring.slice(at)];
  }
  return ring.map(({ corner }) => corner);
}

function nearestInSight(watcher: BridgeWatcher, ring: Point[], from: Point): number | undefined {
  const distance = (at: number) => Math.hypot(ring[at].x - from.x, ring[at].y - from.y);
  const after = (at: number) => ring[(at + 1) % ring.length];
  const candidates = [...ring.keys()].filter((at) => ring[at].x >= from.x);
  watcher.spend?.(ring.length);
  return candidates
    .sort((a, b) => distance(a) - distance(b))
    .find((at) => {
      const [previous, to, next] = [after(at + ring.length - 2), ring[at], after(at)];
      const sides = [turn(previous, to, from) > 0, turn(to, next, from) > 0];
      const isInside = turn(previous, to, next) > 0 ? sides.every(Boolean) : sides.some(Boolean);
      if (!isInside) return false;
      watcher.spend?.(ring.length);
      return !ring.some((point, edge) => crosses(from, to, point, after(edge)));
    });
}

function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

function areaVector(positions: Float32Array | Float64Array, ring: number[]): Vector3 {
  const spokes = ring.map((corner) =>
    subtract(vectorAt(positions, corner), vectorAt(positions, ring[0])),
  );
  return spokes.reduce<Vector3>(
    (sum, spoke, at) => addScaled(sum, cross(spoke, spokes[(at + 1) % spokes.length]), 1),
    [0, 0, 0],
  );
}
