import { invalidArgument } from '../errors/mortise-error.js';
import type { MeshData } from './mesh-data.js';

/** Checks an adjacency that the caller gave, if there is one. */
export function checkAdjacency({ indices }: MeshData, adjacency?: ArrayLike<number>): void {
  if (!adjacency) return;
  if (adjacency.length !== indices.length) {
    const rule = `${indices.length}, three for each face`;
    throw invalidArgument('The length of adjacency', rule, adjacency.length);
  }
  for (let at = 0; at < adjacency.length; at++) {
    // D3DX writes -1 as 0xffffffff.
    const face = adjacency[at] === 0xffffffff ? -1 : adjacency[at];
    if (!(Number.isInteger(face) && face >= -1 && face < indices.length / 3)) {
      throw invalidArgument(`adjacency[${at}]`, `-1 or a face below ${indices.length / 3}`, face);
    }
  }
}

/** The adjacency within each list of faces, by their places in it. */
export function remapAdjacency(
  adjacency: ArrayLike<number>,
  groups: readonly Uint32Array[],
): Int32Array[] {
  const renumbered = new Int32Array(adjacency.length / 3).fill(-1);
  return groups.map((faces) => {
    faces.forEach((old, face) => (renumbered[old] = face));
    const within = new Int32Array(faces.length * 3).map((_, corner) => {
      const old = adjacency[faces[Math.floor(corner / 3)] * 3 + (corner % 3)] | 0;
      return old < 0 ? -1 : renumbered[old];
    });
    for (const old of faces) renumbered[old] = -1;
    return within;
  });
}
