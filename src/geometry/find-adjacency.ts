import { cornerAfter } from './corners.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { MeshData } from './mesh-data.js';

/**
 * For each corner, the face across the edge from it to the next corner, or -1. Neighbours run
 * along the edge in opposite ways, and vertices at one position count as one.
 */
export function findAdjacency({ attributes: { position }, indices }: MeshData): Int32Array {
  const count = position.length / 3;
  const places = findEqualVertices([position], count);
  const adjacency = new Int32Array(indices.length).fill(-1);
  const waiting = new Map<number, number[]>();
  indices.forEach((vertex, corner) => {
    const from = places[vertex];
    const to = places[indices[cornerAfter(corner, 1)]];
    const face = Math.floor(corner / 3);
    const others = waiting.get(to * count + from);
    // Only a face with no area can meet itself.
    if (from === to || Math.floor((others?.at(-1) ?? -1) / 3) === face) return;
    const other = others?.pop();
    if (other !== undefined) {
      adjacency[corner] = Math.floor(other / 3);
      adjacency[other] = face;
    } else if (!waiting.get(from * count + to)?.push(corner)) {
      waiting.set(from * count + to, [corner]);
    }
  });
  return adjacency;
}
