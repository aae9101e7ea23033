import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { checkMesh } from './check-mesh.js';
import { cornersPerFace, countTo, gatherRows } from './index-lists.js';
import type { MeshAttributes, MeshData } from './mesh-data.js';
import { narrowestIndices } from './narrowest-indices.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The options of `remapMesh`. */
export interface RemapMeshOptions {
  /** For each new face, the old one. All of them, in order, if left out. */
  readonly faceRemap?: ArrayLike<number>;
  /** For each new vertex, the old one. If left out, those that the faces use, by first use. */
  readonly vertexRemap?: ArrayLike<number>;
}

/**
 * Picks and orders a mesh's faces and vertices, with their materials and every attribute.
 *
 * @example
 * const { mesh: lid } = remapMesh(box, { faceRemap: [4, 5] });
 */
export function remapMesh(mesh: MeshData, options: RemapMeshOptions = {}): RemappedMesh {
  checkMesh(mesh);
  checkOptionNames('remapMesh', options, ['faceRemap', 'vertexRemap']);
  const size = cornersPerFace(mesh);
  const faceCount = mesh.indices.length / size;
  const vertexCount = mesh.attributes.position.length / 3;
  const faceRemap = checked('faceRemap', options.faceRemap ?? countTo(faceCount), faceCount);
  if (!options.vertexRemap) return extractFaces(mesh, [faceRemap])[0];

  const vertexRemap = checked('vertexRemap', options.vertexRemap, vertexCount);
  const renumbered = new Int32Array(vertexCount).fill(-1);
  for (let vertex = vertexRemap.length; vertex--;) renumbered[vertexRemap[vertex]] = vertex;
  const indices = gatherRows(mesh.indices, size, faceRemap, Uint32Array).map((old, corner) => {
    if (renumbered[old] >= 0) return renumbered[old];
    const face = faceRemap[Math.floor(corner / size)];
    const problem = `vertexRemap leaves out vertex ${old}, which face ${face} uses.`;
    throw new MortiseError('invalid-argument', problem);
  });
  return assembleMesh(mesh, indices, faceRemap, vertexRemap);
}

/** A mesh for each list of faces, with only the vertices that it uses. Nothing is checked. */
export function extractFaces(mesh: MeshData, groups: readonly Uint32Array[]): RemappedMesh[] {
  const renumbered = new Int32Array(mesh.attributes.position.length / 3).fill(-1);
  return groups.map((faces) => {
    const indices = gatherRows(mesh.indices, cornersPerFace(mesh), faces, Uint32Array);
    const used = new Uint32Array(indices.length);
    let count = 0;
    for (let corner = 0; corner < indices.length; corner++) {
      const old = indices[corner];
      if (renumbered[old] < 0) used[(renumbered[old] = count++)] = old;
      indices[corner] = renumbered[old];
    }
    for (let vertex = 0; vertex < count; vertex++) renumbered[used[vertex]] = -1;
    return assembleMesh(mesh, indices, faces, used.slice(0, count));
  });
}

/** The result of an operation that has worked out its new indices and remaps. */
export function assembleMesh(
  source: MeshData,
  indices: ArrayLike<number>,
  faceRemap: Uint32Array,
  vertexRemap: Uint32Array,
): RemappedMesh {
  const { topology, faceMaterials } = source;
  const mesh = {
    attributes: gatherVertices(source.attributes, vertexRemap),
    indices: narrowestIndices(indices, vertexRemap.length),
    ...(topology && { topology }),
    ...(faceMaterials && { faceMaterials: gatherRows(faceMaterials, 1, faceRemap, Uint32Array) }),
  };
  return { mesh, faceRemap, vertexRemap };
}

/** Every attribute of the vertices that `remap` names. */
export function gatherVertices(
  attributes: MeshAttributes,
  remap: ArrayLike<number>,
): MeshAttributes {
  const count = attributes.position.length / 3 || 1;
  const entries = Object.entries(attributes).flatMap(([name, values]) =>
    values ? [[name, gatherRows(values, values.length / count, remap, Float32Array)]] : [],
  );
  return Object.fromEntries(entries) as MeshAttributes;
}

function checked(name: string, remap: ArrayLike<number>, count: number): Uint32Array {
  for (let at = 0; at < remap.length; at++) {
    if (!(Number.isInteger(remap[at]) && remap[at] >= 0 && remap[at] < count)) {
      throw invalidArgument(
        `${name}[${at}]`,
        `a whole number, from 0 and below ${count}`,
        remap[at],
      );
    }
  }
  return new Uint32Array(remap);
}
