import { MortiseError } from '../../errors/mortise-error.js';
import type { CollapseSequence } from './collapse-sequence.js';
import { MAX_VALENCE } from './fan.js';

/** For each vertex, the corners that pass to its parent when it goes. */
export interface CornerLists {
  /** Where each vertex's corners start, and at the end, their total. */
  readonly starts: Uint32Array;
  readonly corners: Uint32Array;
}

export function listCorners(sequence: CollapseSequence): CornerLists {
  const { parents, faceCounts, vertexCounts } = sequence;
  const { indices } = sequence.mesh;
  // The corners that are left once each vertex has gone; none, for one that stays.
  const cornersLeft = new Uint32Array(parents.length);
  for (let level = 1; level < faceCounts.length; level++) {
    for (let vertex = vertexCounts[level]; vertex < vertexCounts[level - 1]; vertex++) {
      cornersLeft[vertex] = faceCounts[level] * 3;
    }
  }

  const starts = new Uint32Array(parents.length + 1);
  let room = indices.length + faceCounts.length * MAX_VALENCE;
  for (let corner = 0; corner < indices.length; corner++) {
    for (let vertex = indices[corner]; corner < cornersLeft[vertex]; vertex = parents[vertex]) {
      starts[vertex]++;
      room--;
    }
    if (room < 0) {
      throw new MortiseError('invalid-argument', 'The parents move too many corners.');
    }
  }
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  const corners = new Uint32Array(starts[parents.length]);
  for (let corner = 0; corner < indices.length; corner++) {
    for (let vertex = indices[corner]; corner < cornersLeft[vertex]; vertex = parents[vertex]) {
      corners[--starts[vertex]] = corner;
    }
  }
  return { starts, corners };
}
