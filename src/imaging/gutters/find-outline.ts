import type { ChartSets } from './chart-sets.js';
import type { Triangles } from './place-triangles.js';
import { doubleArea } from './uv-layout.js';

const LEFT = 1;
const RIGHT = 2;
const BOTH_SIDES = LEFT | RIGHT;

export function nextCorner(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

/**
 * The edges that lack a face on one side, once each, by the corners at which they start. The point
 * of a chart nearest to a texel outside it is on one of them. Joins faces that share a corner.
 */
export function findOutline({ corners, faces }: Triangles, charts: ChartSets): Int32Array {
  const points = firstEqualPairs(corners);
  const ends = new Float64Array(corners.length);
  for (let corner = 0; corner < points.length; corner++) {
    charts.join(faces[Math.floor(corner / 3)], faces[Math.floor(points[corner] / 3)]);
    ends[corner * 2] = Math.min(points[corner], points[nextCorner(corner)]);
    ends[corner * 2 + 1] = Math.max(points[corner], points[nextCorner(corner)]);
  }
  const edges = firstEqualPairs(ends);
  const sides = new Uint8Array(edges.length);
  for (let corner = 0; corner < edges.length; corner++) {
    const area = doubleArea(corners, Math.floor(corner / 3));
    const forwards = points[corner] < points[nextCorner(corner)];
    if (area !== 0) sides[edges[corner]] |= area > 0 === forwards ? LEFT : RIGHT;
  }
  const outline: number[] = [];
  // Faces with an area come first, so that they win ties.
  for (const degenerate of [false, true]) {
    for (let corner = 0; corner < edges.length; corner++) {
      if (sides[edges[corner]] === BOTH_SIDES) continue;
      if ((doubleArea(corners, Math.floor(corner / 3)) === 0) !== degenerate) continue;
      outline.push(corner);
      sides[edges[corner]] = BOTH_SIDES;
    }
  }
  return Int32Array.from(outline);
}

/** For each pair of numbers, the first pair that equals it. */
function firstEqualPairs(pairs: Float64Array): Int32Array {
  const firsts = new Int32Array(pairs.length / 2);
  const table = new Int32Array(2 ** (33 - Math.clz32(firsts.length))).fill(-1);
  const key = new Float64Array(2);
  const words = new Int32Array(key.buffer);
  for (let pair = 0; pair < firsts.length; pair++) {
    // Adding 0 turns −0 into 0.
    key[0] = pairs[pair * 2] + 0;
    key[1] = pairs[pair * 2 + 1] + 0;
    let hash = 0;
    for (let word = 0; word < 4; word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (; ; hash++) {
      const slot = hash & (table.length - 1);
      if (table[slot] < 0) table[slot] = pair;
      const first = table[slot];
      firsts[pair] = first;
      if (pairs[first * 2] === key[0] && pairs[first * 2 + 1] === key[1]) break;
    }
  }
  return firsts;
}
