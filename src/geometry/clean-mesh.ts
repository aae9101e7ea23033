import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import { findEqualEdges, isCollapsed, placeCorners } from './edges.js';
import { findEqualVertices } from './find-equal-vertices.js';
import { findFans } from './find-fans.js';
import { findMisturnedFaces } from './find-misturned-faces.js';
import type { ToleranceOptions } from './find-places.js';
import { gatherRows, indicesWhere } from './index-lists.js';
import type { MeshData } from './mesh-data.js';
import { assembleMesh } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';
import { findEqualFaces } from './validate-mesh.js';

/** The options of `cleanMesh`. */
export interface CleanOptions extends ToleranceOptions {
  /** Turns faces that are wound against most of their surface. Normals stay. Off by default. */
  readonly fixWinding?: boolean;
}

/**
 * Drops degenerate faces, duplicate faces and unused vertices, and gives each fan of a bowtie its
 * own vertex. No vertex moves, and faces keep their order.
 *
 * @example
 * const { mesh } = cleanMesh(weldVertices(scan, { tolerance: 1e-4 }).mesh, { fixWinding: true });
 */
export function cleanMesh(mesh: MeshData, options: CleanOptions = {}): RemappedMesh {
  checkTriangles(mesh, 'cleanMesh');
  checkOptionNames('cleanMesh', options, ['tolerance', 'fixWinding']);
  const all = placeCorners(mesh, options.tolerance);
  const firsts = findEqualFaces(mesh, all);
  const faceRemap = indicesWhere(
    firsts.length,
    (face) => firsts[face] === face && !isCollapsed(all, face),
  );
  const corners = gatherRows(all, 3, faceRemap, Uint32Array);
  const vertices = gatherRows(mesh.indices, 3, faceRemap, Uint32Array);
  const fans = findFans(corners, findEqualEdges(corners));
  const equals = findEqualVertices([vertices, fans], corners.length);

  const indices = new Uint32Array(corners.length);
  const vertexRemap = new Uint32Array(corners.length);
  let count = 0;
  equals.forEach((first, corner) => {
    indices[corner] = first === corner ? count++ : indices[first];
    vertexRemap[indices[corner]] = vertices[corner];
  });
  if (options.fixWinding) {
    findMisturnedFaces(corners).forEach((turned, face) => {
      if (turned) indices.subarray(face * 3 + 1, face * 3 + 3).reverse();
    });
  }
  return assembleMesh(mesh, indices, faceRemap, vertexRemap.slice(0, count));
}
