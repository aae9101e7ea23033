import { cornersPerFace } from './index-lists.js';
import type { MeshData } from './mesh-data.js';

/** Deals a mesh's faces into pieces, one piece at a time, and counts the vertices that they take. */
export class PieceFiller {
  /** For each face, its piece, counted from 1. It is 0 until the face is taken. */
  readonly pieceOf: Uint32Array;
  piece = 1;
  /** Over all pieces. */
  vertexTotal = 0;
  #room: number;
  readonly #size: number;
  readonly #latestPieceOf: Uint32Array;

  constructor(
    private readonly mesh: MeshData,
    private readonly maxVertices: number,
  ) {
    this.#size = cornersPerFace(mesh);
    this.#room = maxVertices;
    this.pieceOf = new Uint32Array(mesh.indices.length / this.#size);
    this.#latestPieceOf = new Uint32Array(mesh.attributes.position.length / 3);
  }

  /** Adds a face to the present piece, if it fits. */
  take(face: number): boolean {
    const { indices } = this.mesh;
    const first = face * this.#size;
    let needed = 0;
    for (let at = first; at < first + this.#size; at++) {
      const vertex = indices[at];
      const repeated = at > first && (vertex === indices[first] || vertex === indices[at - 1]);
      if (!repeated && this.#latestPieceOf[vertex] !== this.piece) needed++;
    }
    if (needed > this.#room) return false;
    for (let at = first; at < first + this.#size; at++) {
      this.#latestPieceOf[indices[at]] = this.piece;
    }
    this.pieceOf[face] = this.piece;
    this.#room -= needed;
    this.vertexTotal += needed;
    return true;
  }

  startPiece(): void {
    this.piece++;
    this.#room = this.maxVertices;
  }
}
