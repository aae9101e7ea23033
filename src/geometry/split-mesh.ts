import { checkWhole } from '../errors/check-whole.js';
import { checkOptionNames } from '../errors/options.js';
import { checkMesh } from './check-mesh.js';
import { findAdjacency } from './find-adjacency.js';
import { growPieces } from './grow-pieces.js';
import { cornersPerFace, groupByKey } from './index-lists.js';
import type { MeshData } from './mesh-data.js';
import { PieceFiller } from './piece-filler.js';
import { checkAdjacency, remapAdjacency } from './remap-adjacency.js';
import { extractFaces } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The options of `splitMesh`. */
export interface SplitOptions {
  /** The most vertices in a piece. If left out, 65,535, the most that 16-bit indices reach. */
  readonly maxVertices?: number;
  /** The whole mesh's, from `findAdjacency`. If left out, it is found from the positions. */
  readonly adjacency?: ArrayLike<number>;
}

/** One of the meshes that `splitMesh` gives. */
export interface MeshPiece extends RemappedMesh {
  /** Among the piece's own faces, so -1 along a cut. Empty for lines and points. */
  readonly adjacency: Int32Array;
}

/**
 * Cuts a mesh into pieces of at most `maxVertices`, copying few vertices. Each face is in exactly
 * one, where the faces keep their order. An empty mesh gives no pieces.
 *
 * @example
 * const meshes = splitMesh(scan, { maxVertices: 65_535 }).map(({ mesh }) => new Mesh(mesh));
 */
export function splitMesh(mesh: MeshData, options: SplitOptions = {}): MeshPiece[] {
  checkMesh(mesh);
  checkOptionNames('splitMesh', options, ['maxVertices', 'adjacency']);
  const { maxVertices = 0xffff } = options;
  const size = cornersPerFace(mesh);
  checkWhole('maxVertices', maxVertices, size);
  checkAdjacency(mesh, options.adjacency);

  // A mesh that is in a good order already, such as a long strip, may be cut best in that order.
  const inOrder = cutInOrder(mesh, maxVertices);
  const grown = inOrder.piece > 1 ? growPieces(mesh, maxVertices) : inOrder;
  const groups = groupByKey((grown.vertexTotal <= inOrder.vertexTotal ? grown : inOrder).pieceOf);
  const adjacencies =
    size === 3 ? remapAdjacency(options.adjacency ?? findAdjacency(mesh), groups) : [];
  return extractFaces(mesh, groups).map((piece, at) => ({
    ...piece,
    adjacency: adjacencies.at(at) ?? new Int32Array(),
  }));
}

function cutInOrder(mesh: MeshData, maxVertices: number): PieceFiller {
  const filler = new PieceFiller(mesh, maxVertices);
  for (let face = 0; face < filler.pieceOf.length; face++) {
    while (!filler.take(face)) filler.startPiece();
  }
  return filler;
}
