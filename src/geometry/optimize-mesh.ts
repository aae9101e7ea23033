import { checkTriangles } from './check-mesh.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { MeshData } from './mesh-data.js';
import { extractFaces } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';
import { splitByMaterial } from './split-by-material.js';

/**
 * Orders faces for the GPU's vertex cache, one material after another, and vertices by first use.
 * Unused vertices go. The first call loads `meshoptimizer`.
 *
 * @example
 * const { mesh } = await optimizeMesh(scan);
 */
export async function optimizeMesh(mesh: MeshData): Promise<RemappedMesh> {
  checkTriangles(mesh, 'optimizeMesh');
  const { MeshoptEncoder } = await import('meshoptimizer/encoder');
  await MeshoptEncoder.ready;
  const order = new Uint32Array(mesh.indices.length / 3);
  let start = 0;
  const bare = { ...mesh, attributes: { position: mesh.attributes.position } };
  for (const { mesh: subset, faceRemap } of splitByMaterial(bare)) {
    const reordered = new Uint32Array(subset.indices);
    const [renumbered] = MeshoptEncoder.reorderMesh(reordered, true, false);
    const original = new Uint32Array(subset.indices).map((vertex) => renumbered[vertex]);
    for (const face of matchFaces(original, reordered)) order[start++] = faceRemap[face];
  }
  return extractFaces(mesh, [order])[0];
}

/** `meshoptimizer` does not say where it put each face, so they are matched by their indices. */
function matchFaces(original: Uint32Array, reordered: Uint32Array): Uint32Array {
  const count = original.length / 3;
  const both = new Uint32Array(original.length * 2);
  both.set(original);
  both.set(reordered, original.length);
  const firsts = findEqualVertices([both], count * 2);
  // Equal faces form a list, from which each match takes one.
  const heads = new Uint32Array(count);
  const next = new Uint32Array(count);
  for (let face = count; face--;) {
    next[face] = heads[firsts[face]];
    heads[firsts[face]] = face;
  }
  return firsts.subarray(count).map((first) => {
    const face = heads[first];
    heads[first] = next[face];
    return face;
  });
}
