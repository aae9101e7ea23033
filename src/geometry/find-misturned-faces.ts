import { findEqualEdges } from './edges.js';

/**
 * Marks the faces that are wound against most of their surface. Only an edge with just two faces
 * joins them. No face may be collapsed.
 */
export function findMisturnedFaces(corners: Uint32Array): Uint8Array {
  const edges = findEqualEdges(corners);
  const uses = new Uint32Array(corners.length);
  // The sum of an edge's two corners, less either, is the other.
  const sums = new Uint32Array(corners.length);
  edges.forEach((edge, corner) => {
    uses[edge]++;
    sums[edge] += corner;
  });
  const turned = new Uint8Array(corners.length / 3);
  const seen = new Uint8Array(turned.length);
  const queue = new Uint32Array(turned.length);
  for (let seed = 0; seed < turned.length; seed++) {
    if (seen[seed]) continue;
    seen[seed] = 1;
    queue[0] = seed;
    let length = 1;
    let against = 0;
    for (let at = 0; at < length; at++) {
      const face = queue[at];
      against += turned[face];
      for (let corner = face * 3; corner < face * 3 + 3; corner++) {
        const across = sums[edges[corner]] - corner;
        const neighbor = Math.floor(across / 3);
        if (uses[edges[corner]] !== 2 || seen[neighbor]) continue;
        seen[neighbor] = 1;
        turned[neighbor] = turned[face] ^ Number(corners[across] === corners[corner]);
        queue[length++] = neighbor;
      }
    }
    if (against * 2 > length) for (let at = 0; at < length; at++) turned[queue[at]] ^= 1;
  }
  return turned;
}
