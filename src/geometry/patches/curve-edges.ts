import { addScaled, cross, dot, subtract, vectorAt, type Vector3 } from '../../math/vector.js';
import { findEqualVertices } from '../find-equal-vertices.js';
import { findEqualPairs, nextSide } from './find-seams.js';

/** The squared sine of the angle, about 3°, below which two normals make no clear crease. */
const LEAST_CREASE = 0.0025;

/**
 * The two inner Bézier points of each side of each triangle. All the sides between two positions
 * get the same ones, whatever their normals.
 */
export function curveEdges(
  position: Float32Array,
  normal: Float32Array,
  indices: Uint16Array | Uint32Array,
): Float32Array {
  // A handle is one end of a side: side s has handles 2s and 2s + 1.
  const vertexOf = (handle: number) => indices[handle & 1 ? nextSide(handle >> 1, 3) : handle >> 1];
  const places = findEqualVertices([position], position.length / 3);
  const count = indices.length * 2;
  const ends = new Uint32Array(count * 2).map((_, at) => places[vertexOf((at >> 1) ^ (at & 1))]);
  const firsts = findEqualPairs(ends);

  // Of those that meet there, the vertex whose normal is least like the first one's.
  const opposed = firsts.map(vertexOf);
  firsts.forEach((first, handle) => {
    if (vertexOf(handle) === opposed[first]) return;
    const own = vectorAt(normal, vertexOf(first));
    const likeness = (vertex: number) => dot(own, vectorAt(normal, vertex));
    if (likeness(vertexOf(handle)) < likeness(opposed[first])) opposed[first] = vertexOf(handle);
  });

  const handles = new Float32Array(count * 3);
  firsts.forEach((first, handle) => {
    if (first < handle) {
      handles.copyWithin(handle * 3, first * 3, first * 3 + 3);
      return;
    }
    const start = vectorAt(position, vertexOf(handle));
    const edge = subtract(vectorAt(position, vertexOf(handle ^ 1)), start);
    const own = vectorAt(normal, vertexOf(handle));
    const tangent = tangentOf(edge, own, vectorAt(normal, opposed[handle]));
    handles.set(addScaled(start, tangent, 1 / 3), handle * 3);
  });
  return handles;
}

/** A crease runs where both tangent planes meet, so that a flat face beside it stays flat. */
function tangentOf(edge: Vector3, a: Vector3, b: Vector3): Vector3 {
  const crease = cross(a, b);
  const squared = dot(crease, crease);
  const along = dot(edge, crease);
  if (squared > LEAST_CREASE && along ** 2 > (squared * dot(edge, edge)) / 4) {
    return addScaled([0, 0, 0], crease, along / squared);
  }
  return addScaled(addScaled(edge, a, -dot(edge, a) / 2), b, -dot(edge, b) / 2);
}
