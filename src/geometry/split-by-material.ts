import { checkMesh } from './check-mesh.js';
import { cornersPerFace, groupByKey } from './index-lists.js';
import type { MeshData } from './mesh-data.js';
import { extractFaces } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The faces of one material, as `splitByMaterial` gives them. */
export interface MeshSubset extends RemappedMesh {
  readonly material: number;
}

/**
 * A mesh for each material that has faces, lowest first. With no `faceMaterials`, all are 0.
 *
 * @example
 * for (const { mesh, material } of splitByMaterial(merged)) show(mesh, materials[material]);
 */
export function splitByMaterial(mesh: MeshData): MeshSubset[] {
  checkMesh(mesh);
  const materials = materialsOf(mesh);
  return extractFaces(mesh, groupByKey(materials)).map((subset) => ({
    ...subset,
    material: materials[subset.faceRemap[0]],
  }));
}

/** Each face's material, whether or not the mesh says. */
export function materialsOf(mesh: MeshData): Uint32Array {
  return mesh.faceMaterials ?? new Uint32Array(mesh.indices.length / cornersPerFace(mesh));
}
