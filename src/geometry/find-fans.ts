import { cornerAfter } from './corners.js';
import { isCollapsed } from './edges.js';
import { countTo } from './index-lists.js';

/**
 * For each corner, the first of its fan: the corners at its place that edges join it to.
 *
 * @param edges From `findEqualEdges`.
 */
export function findFans(corners: Uint32Array, edges: Uint32Array): Uint32Array {
  const parents = countTo(corners.length);
  function rootOf(corner: number): number {
    for (; parents[corner] !== corner; corner = parents[corner]) {
      parents[corner] = parents[parents[corner]];
    }
    return corner;
  }
  function join(a: number, b: number): void {
    const one = rootOf(a);
    const other = rootOf(b);
    parents[Math.max(one, other)] = Math.min(one, other);
  }
  const latest = new Int32Array(corners.length).fill(-1);
  for (let corner = 0; corner < corners.length; corner++) {
    if (isCollapsed(corners, Math.floor(corner / 3))) continue;
    const other = latest[edges[corner]];
    latest[edges[corner]] = corner;
    if (other < 0) continue;
    const turn = corners[other] === corners[corner] ? 0 : 1;
    join(corner, cornerAfter(other, turn));
    join(cornerAfter(corner, 1), cornerAfter(other, 1 - turn));
  }
  return parents.map((_, corner) => rootOf(corner));
}
