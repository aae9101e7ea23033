import { findEqualVertices } from '../find-equal-vertices.js';
import { alongSide, pointsPerPatch, type BezierNets } from './patch-mesh.js';

/** How patches meet. Each array has an entry for each side, and so for the corner at its start. */
export interface Seams {
  /** xyz of the corner. */
  readonly corners: Float32Array;
  /** The first corner at the same position, and the first side along the same curve. */
  readonly sameCorner: Uint32Array;
  readonly sameSide: Uint32Array;
  /** The first corner and side whose vertices serve for this one too. */
  readonly sharedCorner: Uint32Array;
  readonly sharedSide: Uint32Array;
  /** 1 or −1, for the way that the side runs along its curve. 0 if that is a single point. */
  readonly directions: Int8Array;
}

/** @param cornerVertices If given, patches share the vertices between corners that they share. */
export function findSeams(nets: BezierNets, cornerVertices?: Uint16Array | Uint32Array): Seams {
  const { sides, degree, points } = nets;
  const perPatch = pointsPerPatch(sides, degree);
  const count = (points.length / 3 / perPatch) * sides;
  const corners = new Float32Array(count * 3);
  const directions = new Int8Array(count);
  const curve = new Float32Array((degree + 1) * 3);
  const curves = new Float32Array(count * curve.length);
  for (let side = 0; side < count; side++) {
    const first = Math.floor(side / sides) * perPatch;
    for (let step = 0; step <= degree; step++) {
      const point = first + alongSide(sides, side % sides, step, degree, degree);
      for (let axis = 0; axis < 3; axis++) curve[step * 3 + axis] = points[point * 3 + axis];
    }
    for (let axis = 0; axis < 3; axis++) corners[side * 3 + axis] = curve[axis];
    directions[side] = directionOf(curve);
    for (let at = 0; at < curve.length; at++) {
      curves[side * curve.length + at] = curve[directions[side] < 0 ? mirrored(curve, at) : at];
    }
  }
  const sameCorner = findEqualVertices([corners], count);
  const sameSide = findEqualVertices([curves], count);
  const own = sameSide.map((_, side) => side);
  const shared = cornerVertices && findShared(cornerVertices, directions);
  return {
    corners,
    directions,
    sameCorner,
    sameSide,
    sharedCorner: own,
    sharedSide: own,
    ...shared,
  };
}

/** The side that follows this one round its patch. */
export function nextSide(side: number, sides: number): number {
  return (side + 1) % sides === 0 ? side + 1 - sides : side + 1;
}

/** For each pair of whole numbers, the first pair that equals it. */
export function findEqualPairs(pairs: Uint32Array): Uint32Array {
  // Floats hold halves exactly.
  const halves = new Float32Array(new Uint16Array(pairs.buffer));
  return findEqualVertices([halves], pairs.length / 2);
}

function findShared(vertices: Uint16Array | Uint32Array, directions: Int8Array) {
  const corners = new Uint32Array(vertices.length * 2);
  const ends = new Uint32Array(vertices.length * 2);
  vertices.forEach((vertex, side) => {
    const start = directions[side] < 0 ? 1 : 0;
    corners[side * 2] = ends[side * 2 + start] = vertex;
    ends[side * 2 + 1 - start] = vertices[nextSide(side, 3)];
  });
  return { sharedCorner: findEqualPairs(corners), sharedSide: findEqualPairs(ends) };
}

/** A curve's own way is from the end that sorts first. */
function directionOf(curve: Float32Array): number {
  let collapsed = true;
  for (let at = 0; at < curve.length; at++) {
    const other = curve[mirrored(curve, at)];
    if (curve[at] !== other) return curve[at] < other ? 1 : -1;
    collapsed &&= curve[at] === curve[at % 3];
  }
  return collapsed ? 0 : 1;
}

function mirrored(curve: Float32Array, at: number): number {
  return curve.length - 3 - at + 2 * (at % 3);
}
