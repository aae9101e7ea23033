// An edge goes by the corner that it leaves: corner 3f + k is face f's edge from k to k + 1.
import { cornerAfter } from './corners.js';
import { findEqualVertices } from './find-equal-vertices.js';
import { findPlaces } from './find-places.js';
import { gatherRows } from './index-lists.js';
import type { MeshData } from './mesh-data.js';

/** The mesh's indices, with each vertex replaced by the one that stands for its place. */
export function placeCorners({ attributes, indices }: MeshData, tolerance?: number): Uint32Array {
  return gatherRows(findPlaces(attributes.position, tolerance), 1, indices, Uint32Array);
}

/** Whether two of a face's corners are at one place. */
export function isCollapsed(corners: Uint32Array, face: number): boolean {
  const at = face * 3;
  const first = corners[at];
  return (
    first === corners[at + 1] || first === corners[at + 2] || corners[at + 1] === corners[at + 2]
  );
}

/** For each corner, the first one whose edge joins the same places, either way round. */
export function findEqualEdges(corners: Uint32Array): Uint32Array {
  const ends = new Uint32Array(corners.length * 2);
  for (let corner = 0; corner < corners.length; corner++) {
    const to = corners[cornerAfter(corner, 1)];
    ends[corner * 2] = Math.min(corners[corner], to);
    ends[corner * 2 + 1] = Math.max(corners[corner], to);
  }
  return findEqualVertices([ends], corners.length);
}

/** For each corner, one whose edge runs the opposite way, or -1. A collapsed face has none. */
export function findTwins(corners: Uint32Array): Int32Array {
  const edges = findEqualEdges(corners);
  const twins = new Int32Array(corners.length).fill(-1);
  // Each edge has a stack of corners that wait for a twin, which all run the same way.
  const waiting = new Int32Array(corners.length).fill(-1);
  const below = new Int32Array(corners.length);
  for (let corner = 0; corner < corners.length; corner++) {
    if (isCollapsed(corners, Math.floor(corner / 3))) continue;
    const other = waiting[edges[corner]];
    if (other >= 0 && corners[other] !== corners[corner]) {
      twins[corner] = other;
      twins[other] = corner;
      waiting[edges[corner]] = below[other];
    } else {
      below[corner] = other;
      waiting[edges[corner]] = corner;
    }
  }
  return twins;
}
