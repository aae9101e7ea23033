import type { Bounds } from '../../geometry/mesh-data.js';
import { composeMatrix, multiplyMatrices, type Matrix } from './matrices.js';
import type { Model, ModelMesh } from './model.js';

/** Counts the triangles, and finds the exact world-space bounds, of every placed instance. */
export function measureModel(model: Model): { triangles: number; bounds: Bounds } {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  let triangles = 0;
  for (const [mesh, matrix] of placements(model)) {
    for (const { data } of mesh.parts) {
      const { attributes, indices, topology = 'triangles' } = data;
      const { position } = attributes;
      if (topology === 'triangles') triangles += indices.length / 3;
      // By index, since parts may share one array of vertices and each use only some.
      for (const index of indices) {
        const x = position[index * 3];
        const y = position[index * 3 + 1];
        const z = position[index * 3 + 2];
        for (let i = 0; i < 3; i++) {
          const value = matrix[i] * x + matrix[i + 4] * y + matrix[i + 8] * z + matrix[i + 12];
          min[i] = Math.min(min[i], value);
          max[i] = Math.max(max[i], value);
        }
      }
    }
  }
  return { triangles, bounds: { min, max } };
}

function* placements({ nodes, meshes }: Model): Generator<[ModelMesh, Matrix]> {
  const worlds: Matrix[] = [];
  for (const node of nodes) {
    const local = composeMatrix(node);
    const world = node.parent === undefined ? local : multiplyMatrices(worlds[node.parent], local);
    worlds.push(world);
    if (node.mesh === undefined) continue;
    if (!node.instances) yield [meshes[node.mesh], world];
    for (const instance of node.instances ?? []) {
      yield [meshes[node.mesh], multiplyMatrices(world, composeMatrix(instance))];
    }
  }
}
