import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { SURFACE_SIZES } from './attribute-sizes.js';
import type { MeshData } from './mesh-data.js';
import { isMorphAttribute } from './morph-targets.js';

const attributeSizes = new Map(Object.entries({ ...SURFACE_SIZES, joints: 4, weights: 4 }));
const indicesPerElement = new Map(Object.entries({ triangles: 3, lines: 2, points: 1 }));

/**
 * Throws `invalid-argument`, naming the attribute, vertex or index, unless the mesh is well formed.
 *
 * @example
 * checkMesh({ attributes: { position }, indices });
 */
export function checkMesh(mesh: MeshData): void {
  if (!(mesh as Partial<MeshData> | undefined)?.attributes) {
    throw fault("attributes are missing. Give a Mesh's data, or a result's mesh");
  }
  const { attributes, indices, faceMaterials, topology = 'triangles' } = mesh;
  const { position } = attributes;
  if (!(position instanceof Float32Array)) throw fault('position must be a Float32Array');
  if (position.length % 3) {
    throw fault(`position has ${position.length} values, which is not 3 for each vertex`);
  }
  const vertexCount = position.length / 3;
  for (let at = 0; at < position.length; at++) {
    if (!Number.isFinite(position[at])) {
      throw fault(`position of vertex ${Math.floor(at / 3)} holds ${position[at]}`);
    }
  }
  for (const [name, values] of Object.entries(attributes)) {
    if (!values) continue;
    const size = isMorphAttribute(name) ? 3 : attributeSizes.get(name);
    const expected = size ?? Math.max(1, Math.round(values.length / (vertexCount || 1)));
    if (values.length !== expected * vertexCount) {
      const each = `${size ?? 'the same number'} for each of ${vertexCount} vertices`;
      throw fault(`${name} has ${values.length} values, which is not ${each}`);
    }
  }
  const perElement = indicesPerElement.get(topology);
  if (!perElement) {
    throw invalidArgument("A mesh's topology", 'triangles, lines or points', topology);
  }
  if (!(indices instanceof Uint16Array || indices instanceof Uint32Array)) {
    throw fault('indices must be a Uint16Array or a Uint32Array');
  }
  if (indices.length % perElement) {
    throw fault(`${indices.length} indices do not make whole ${topology}`);
  }
  const faceCount = indices.length / perElement;
  if (
    faceMaterials &&
    !(faceMaterials instanceof Uint32Array && faceMaterials.length === faceCount)
  ) {
    throw fault(`faceMaterials must be a Uint32Array of ${faceCount}, one for each face`);
  }
  for (let at = 0; at < indices.length; at++) {
    if (indices[at] >= vertexCount) {
      throw fault(`indices[${at}] is ${indices[at]}, but there are ${vertexCount} vertices`);
    }
  }
}

/** `checkMesh`, for an operation that works only on triangles. */
export function checkTriangles(mesh: MeshData, operation: string): void {
  checkMesh(mesh);
  if ((mesh.topology ?? 'triangles') !== 'triangles') {
    throw invalidArgument(`For ${operation}, a mesh's topology`, 'triangles', mesh.topology);
  }
}

function fault(message: string): MortiseError {
  return new MortiseError('invalid-argument', `The mesh's ${message}.`);
}
