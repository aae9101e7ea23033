import { squareDistanceToFace } from './distance-to-face.js';
import type { MeshData } from './mesh-data.js';

/** So that a vertex with thousands of faces cannot make the time grow as their square. */
const MOST_FACES_TRIED = 512;

/**
 * How far the vertices of a mesh lie from a simpler one, at most. Each is sought only near its
 * ancestor, so the answer may be too large, but never too small.
 *
 * @param ancestors For each point, a vertex of `simple`.
 */
export function measureStray(
  points: Float32Array,
  simple: MeshData,
  ancestors: Uint32Array,
): number {
  const { indices } = simple;
  const first = new Int32Array(simple.attributes.position.length / 3).fill(-1);
  const next = new Int32Array(indices.length);
  indices.forEach((vertex, corner) => {
    next[corner] = first[vertex];
    first[vertex] = corner;
  });

  const queue = new Int32Array(first.length);
  const queuedFor = new Int32Array(first.length).fill(-1);
  let most = 0;
  for (let point = 0; point < ancestors.length; point++) {
    let nearest = Infinity;
    let tried = 0;
    queue[0] = ancestors[point];
    queuedFor[queue[0]] = point;
    // Outwards from the ancestor, until it is plain that this point is not the furthest.
    for (let head = 0, tail = 1; head < tail; head++) {
      let corner = first[queue[head]];
      for (; corner >= 0 && nearest > most && tried++ < MOST_FACES_TRIED; corner = next[corner]) {
        const face = (corner / 3) | 0;
        nearest = Math.min(nearest, squareDistanceToFace(simple, face, points, point));
        for (let at = face * 3; at < face * 3 + 3; at++) {
          if (queuedFor[indices[at]] !== point) queue[tail++] = indices[at];
          queuedFor[indices[at]] = point;
        }
      }
    }
    if (tried > 0) most = Math.max(most, nearest);
  }
  return Math.sqrt(most);
}
