import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import { findEqualEdges, isCollapsed, placeCorners } from './edges.js';
import { findFans } from './find-fans.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { ToleranceOptions } from './find-places.js';
import { indicesWhere } from './index-lists.js';
import type { MeshData } from './mesh-data.js';
import { materialsOf } from './split-by-material.js';

/** An edge is given once, as a corner: 3f + k is the edge of face f from its corner k to the next. */
export interface MeshReport {
  /** Two corners are at one place. Such faces count for nothing in the other lists. */
  readonly degenerateFaces: Uint32Array;
  /** The corners are apart, but in a line. Dropping one would open the surface. */
  readonly zeroAreaFaces: Uint32Array;
  /** An earlier face has the same places, winding and material. */
  readonly duplicateFaces: Uint32Array;
  /** With one face. */
  readonly openEdges: Uint32Array;
  /** With three faces or more. */
  readonly nonManifoldEdges: Uint32Array;
  /** With two faces that run along it the same way. */
  readonly inconsistentEdges: Uint32Array;
  /** One for each place where fans of faces touch with no edge in common. */
  readonly bowtieVertices: Uint32Array;
  readonly unusedVertices: Uint32Array;
  /** No edge is open. */
  readonly closed: boolean;
  /** There is no non-manifold edge, inconsistent edge or bowtie. */
  readonly manifold: boolean;
}

/**
 * Lists the flaws of a well-formed mesh's surface. Vertices at one place count as one, so a UV
 * seam is not an opening.
 *
 * @example
 * const { closed, manifold, openEdges } = validateMesh(mesh);
 */
export function validateMesh(mesh: MeshData, options: ToleranceOptions = {}): MeshReport {
  checkTriangles(mesh, 'validateMesh');
  checkOptionNames('validateMesh', options, ['tolerance']);
  const corners = placeCorners(mesh, options.tolerance);
  const faceCount = corners.length / 3;
  const vertexCount = mesh.attributes.position.length / 3;
  const edges = findEqualEdges(corners);
  const fans = findFans(corners, edges);
  const uses = new Uint32Array(corners.length);
  const balance = new Int32Array(corners.length);
  const examples = new Int32Array(corners.length).fill(-1);
  const fanCounts = new Uint32Array(vertexCount);
  const used = new Uint8Array(vertexCount);
  corners.forEach((place, corner) => {
    used[mesh.indices[corner]] = 1;
    if (isCollapsed(corners, Math.floor(corner / 3))) return;
    const edge = edges[corner];
    if (uses[edge]++ === 0) examples[edge] = corner;
    balance[edge] += place === corners[edge] ? 1 : -1;
    if (fans[corner] === corner) fanCounts[place]++;
  });
  const edgesWhere = (passes: (edge: number) => boolean): Uint32Array =>
    indicesWhere(corners.length, passes).map((edge) => examples[edge]);
  const sound = (face: number): boolean => !isCollapsed(corners, face);
  const firsts = findEqualFaces(mesh, corners);

  const openEdges = edgesWhere((edge) => uses[edge] === 1);
  const nonManifoldEdges = edgesWhere((edge) => uses[edge] > 2);
  const inconsistentEdges = edgesWhere((edge) => uses[edge] === 2 && balance[edge] !== 0);
  const bowtieVertices = indicesWhere(vertexCount, (vertex) => fanCounts[vertex] > 1);
  return {
    degenerateFaces: indicesWhere(faceCount, (face) => !sound(face)),
    zeroAreaFaces: indicesWhere(faceCount, (face) => sound(face) && !hasArea(mesh, face)),
    duplicateFaces: indicesWhere(faceCount, (face) => sound(face) && firsts[face] !== face),
    ...{ openEdges, nonManifoldEdges, inconsistentEdges, bowtieVertices },
    unusedVertices: indicesWhere(vertexCount, (vertex) => !used[vertex]),
    closed: openEdges.length === 0,
    manifold: nonManifoldEdges.length + inconsistentEdges.length + bowtieVertices.length === 0,
  };
}

/** For each face, the first with the same places, winding and material. */
export function findEqualFaces(mesh: MeshData, corners: Uint32Array): Uint32Array {
  const turned = new Uint32Array(corners.length);
  for (let at = 0; at < corners.length; at += 3) {
    let lowest = corners[at + 1] < corners[at] ? 1 : 0;
    if (corners[at + 2] < corners[at + lowest]) lowest = 2;
    for (let step = 0; step < 3; step++) turned[at + step] = corners[at + ((lowest + step) % 3)];
  }
  return findEqualVertices([turned, materialsOf(mesh)], corners.length / 3);
}

function hasArea({ attributes: { position }, indices }: MeshData, face: number): boolean {
  const a = indices[face * 3] * 3;
  const b = indices[face * 3 + 1] * 3;
  const c = indices[face * 3 + 2] * 3;
  for (let u = 0, v = 2; u < 3; v = u++) {
    const one = (position[b + u] - position[a + u]) * (position[c + v] - position[a + v]);
    const other = (position[b + v] - position[a + v]) * (position[c + u] - position[a + u]);
    if (one !== other) return true;
  }
  return false;
}
