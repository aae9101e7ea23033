// Meisters, "Polygons Have Ears", 1975.
import { CornerTree } from './corner-tree.js';

/** A cut can free an ear far away where the polygon touches itself, so all are looked at again. */
const MOST_SWEEPS = 8;

/** Triangulates a counter-clockwise polygon in the plane. Gives three corners for each triangle. */
export function clipEars(xs: readonly number[], ys: readonly number[]): number[] {
  const count = xs.length;
  const before = xs.map((_, at) => (at + count - 1) % count);
  const after = xs.map((_, at) => (at + 1) % count);
  /** In the order in which they are to be tried. */
  const waiting = new Set<number>();
  const remaining = new Set(xs.keys());
  /** Only a corner that is not convex can be the first to reach into an ear. */
  const dents = new CornerTree(xs, ys);
  const triangles: number[] = [];

  /** Above 0 if `c` is to the left of the line from `a` to `b`. */
  const side = (a: number, b: number, c: number): number =>
    (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);

  /** A repeated corner, or the tip of a spike with no width. */
  function isEmpty(b: number): boolean {
    const a = before[b];
    const c = after[b];
    const onward = (xs[b] - xs[a]) * (xs[c] - xs[b]) + (ys[b] - ys[a]) * (ys[c] - ys[b]);
    return onward <= 0 && side(a, b, c) === 0;
  }

  function isEar(b: number): boolean {
    const a = before[b];
    const c = after[b];
    const intrudes = (point: number): boolean => {
      const ab = side(a, b, point);
      const bc = side(b, c, point);
      const ca = side(c, a, point);
      if (ab < 0 || bc < 0 || ca < 0 || !remaining.has(point)) return false;
      if (point === a || point === b || point === c) return false;
      if (ab > 0 && bc > 0) return true;
      // The outline comes back along both edges, so the ear may be a gap with a rim of no width.
      const from = before[point];
      const to = after[point];
      const retraces = ab === 0 && bc === 0 && side(b, c, from) === 0 && side(a, b, to) === 0;
      if (retraces && side(from, point, to) < 0) return true;
      // It touches the ear's outer edges, which matters only if it comes from within.
      return [from, to].some(
        (end) =>
          (ab > 0 || side(a, b, end) > 0) &&
          (bc > 0 || side(b, c, end) > 0) &&
          (ca > 0 || side(c, a, end) > 0),
      );
    };
    return side(a, b, c) > 0 && !dents.someNear(a, b, c, intrudes);
  }

  function clip(b: number): [number, number] {
    const a = before[b];
    const c = after[b];
    triangles.push(a, b, c);
    after[a] = c;
    before[c] = a;
    remaining.delete(b);
    waiting.delete(b);
    return [a, c];
  }

  /** Empty corners go at once, since they hide which side of an edge is the inside. */
  function review(changed: number[]): void {
    for (let b = changed.pop(); b !== undefined && remaining.size > 2; b = changed.pop()) {
      if (!remaining.has(b)) continue;
      if (isEmpty(b)) {
        changed.push(...clip(b));
        continue;
      }
      if (side(before[b], b, after[b]) <= 0) dents.add(b);
      // To the back, so that triangles stay small and do not fan out from one corner.
      waiting.delete(b);
      waiting.add(b);
    }
  }

  for (let sweep = 0; sweep < MOST_SWEEPS && remaining.size > 2; sweep++) {
    review([...remaining].reverse());
    for (const corner of waiting) {
      waiting.delete(corner);
      if (remaining.size > 2 && isEar(corner)) review(clip(corner));
    }
  }
  // What is left crosses itself, or has no area.
  for (const corner of remaining) if (remaining.size > 2) clip(corner);
  return triangles;
}
