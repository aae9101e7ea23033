import type { Values } from './values.js';

/** Polygons of any size. Face n has the corners from `starts[n]` up to `starts[n + 1]`. */
export interface Faces {
  readonly starts: Uint32Array;
  readonly corners: Uint32Array;
}

/** @param what What the corners name, of which there are `limit`. */
export function readFaces(values: Values, what: string, limit: number): Faces {
  const starts = new Uint32Array(values.count('faces', 1) + 1);
  const corners = new Uint32Array(values.left);
  let total = 0;
  for (let face = 1; face < starts.length; face++) {
    for (let left = values.count('corners', 1); left > 0; left--) {
      corners[total++] = values.index(what, limit);
    }
    starts[face] = total;
  }
  return { starts, corners: corners.subarray(0, total) };
}
