import type { Border } from './borders.js';

const FREE = -1;

/**
 * Fills one group after another, each time with the free cluster that has the largest share of its
 * border faces in that group. The first group starts from `first`.
 */
export function growGroups(
  bordersOf: readonly Border[][],
  most: number,
  first: number,
): Int32Array {
  const groupOf = new Int32Array(bordersOf.length).fill(FREE);
  const lengths = bordersOf.map((borders) => borders.reduce((sum, { faces }) => sum + faces, 0));
  /** For each free cluster beside the group, the faces that they share. */
  const shared = new Map<number, number>();
  const drawn = new Set<Border>();
  let lowestFree = 0;

  for (let placed = 0, next = first; placed < groupOf.length; placed++) {
    if (placed % most === 0) {
      shared.clear();
      drawn.clear();
    }
    groupOf[next] = Math.floor(placed / most);
    shared.delete(next);
    for (const border of bordersOf[next]) {
      if (drawn.has(border)) continue;
      drawn.add(border);
      for (const cluster of new Set(border.clusters)) {
        if (groupOf[cluster] === FREE) {
          shared.set(cluster, (shared.get(cluster) ?? 0) + border.faces);
        }
      }
    }

    while (groupOf[lowestFree] > FREE) lowestFree++;
    next = lowestFree;
    let best = 0;
    for (const [cluster, faces] of shared) {
      if (faces / lengths[cluster] <= best) continue;
      best = faces / lengths[cluster];
      next = cluster;
    }
  }
  return groupOf;
}
