// Hoppe, "Progressive Meshes", 1996.
import { countTo, gatherRows } from '../index-lists.js';
import { gatherVertices } from '../remap-mesh.js';
import type { MeshData } from '../mesh-data.js';

/**
 * Everything that a progressive mesh knows, as plain data. A level is a detail that it can take;
 * level 0 is the finest.
 */
export interface CollapseSequence {
  /** Level 0, ordered so that every level uses the first so many faces and vertices. */
  readonly mesh: MeshData;
  /** For each face and vertex, the one in the source mesh. */
  readonly faceRemap: Uint32Array;
  readonly vertexRemap: Uint32Array;
  /** @internal The vertex that takes each one's place when it goes. One that stays is its own. */
  readonly parents: Uint32Array;
  /** @internal For each level. The counts never rise, and the errors never fall. */
  readonly faceCounts: Uint32Array;
  /** @internal */
  readonly vertexCounts: Uint32Array;
  /** @internal */
  readonly errors: Float32Array;
}

/** For each vertex of level 0, the one that stands for it at a level. */
export function ancestorsAt(sequence: CollapseSequence, level: number): Uint32Array {
  const count = sequence.vertexCounts[level];
  const ancestors = sequence.parents.slice();
  for (let vertex = 0; vertex < ancestors.length; vertex++) {
    ancestors[vertex] = vertex < count ? vertex : ancestors[ancestors[vertex]];
  }
  return ancestors;
}

/** The levels from `finest` to `coarsest`, holding nothing of the others. */
export function sliceLevels(
  sequence: CollapseSequence,
  finest: number,
  coarsest: number,
): CollapseSequence {
  const { faceCounts, vertexCounts } = sequence;
  const faces = countTo(faceCounts[finest]);
  const vertices = countTo(vertexCounts[finest]);
  const kept = vertexCounts[coarsest];
  return {
    mesh: selectMesh(sequence.mesh, faces, vertices, ancestorsAt(sequence, finest)),
    faceRemap: sequence.faceRemap.slice(0, faces.length),
    vertexRemap: sequence.vertexRemap.slice(0, vertices.length),
    parents: vertices.map((vertex) => (vertex < kept ? vertex : sequence.parents[vertex])),
    faceCounts: faceCounts.slice(finest, coarsest + 1),
    vertexCounts: vertexCounts.slice(finest, coarsest + 1),
    errors: sequence.errors.slice(finest, coarsest + 1),
  };
}

/**
 * Some faces and vertices of a mesh, with indices of the same width.
 *
 * @param numbers What each old vertex is called in the new indices.
 */
export function selectMesh(
  mesh: MeshData,
  faces: Uint32Array,
  vertices: Uint32Array,
  numbers: Uint32Array,
): MeshData {
  const { faceMaterials, indices: old } = mesh;
  const indices = old.slice(0, faces.length * 3);
  for (let face = 0; face < faces.length; face++) {
    for (let corner = 0; corner < 3; corner++) {
      indices[face * 3 + corner] = numbers[old[faces[face] * 3 + corner]];
    }
  }
  return {
    ...mesh,
    attributes: gatherVertices(mesh.attributes, vertices),
    indices,
    ...(faceMaterials && { faceMaterials: select(faceMaterials, faces) }),
  };
}

export function select(values: Uint32Array, places: Uint32Array): Uint32Array {
  return gatherRows(values, 1, places, Uint32Array);
}

/** Where each number is in an ordering of 0 to n − 1. */
export function invert(order: Uint32Array): Uint32Array {
  const places = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}
