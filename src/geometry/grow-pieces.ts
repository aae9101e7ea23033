import { findPlaces } from './find-places.js';
import { cornersPerFace } from './index-lists.js';
import type { MeshData } from './mesh-data.js';
import { PieceFiller } from './piece-filler.js';

/**
 * Grows each piece outwards from a vertex, a ring at a time, which keeps its border short whatever
 * the order of the faces. The next starts on the oldest border, so that no slivers are left.
 */
export function growPieces(mesh: MeshData, maxVertices: number): PieceFiller {
  const { indices } = mesh;
  const size = cornersPerFace(mesh);
  const places = findPlaces(mesh.attributes.position);
  const filler = new PieceFiller(mesh, maxVertices);
  // Each place has a list of its corners, which shrinks as their faces are taken.
  const heads = new Int32Array(places.length).fill(-1);
  const next = new Int32Array(indices.length);
  for (let corner = indices.length; corner--;) {
    next[corner] = heads[places[indices[corner]]];
    heads[places[indices[corner]]] = corner;
  }
  // Every place that a piece has reached, in order. One on a border comes once for each piece.
  const reached = new Uint32Array(indices.length);
  const reachedBy = new Uint32Array(places.length);
  let length = 0;

  function freeFaceAt(place: number): number {
    while (heads[place] >= 0 && filler.pieceOf[Math.floor(heads[place] / size)]) {
      heads[place] = next[heads[place]];
    }
    return Math.floor(heads[place] / size);
  }
  function take(face: number): boolean {
    if (!filler.take(face)) return false;
    for (let corner = face * size; corner < (face + 1) * size; corner++) {
      const place = places[indices[corner]];
      if (reachedBy[place] !== filler.piece) reached[length++] = place;
      reachedBy[place] = filler.piece;
    }
    return true;
  }
  let oldest = 0;
  let firstFree = 0;
  function findSeed(): number {
    for (; oldest < length; oldest++) {
      const face = freeFaceAt(reached[oldest]);
      if (face >= 0) return face;
    }
    while (firstFree < filler.pieceOf.length && filler.pieceOf[firstFree]) firstFree++;
    return firstFree < filler.pieceOf.length ? firstFree : -1;
  }

  for (let at = 0, seed = findSeed(); seed >= 0; seed = findSeed()) {
    if (!take(seed)) filler.startPiece();
    for (; at < length; at++) {
      let face = freeFaceAt(reached[at]);
      while (face >= 0 && take(face)) face = freeFaceAt(reached[at]);
    }
  }
  return filler;
}
