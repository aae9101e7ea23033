import { boundsAround } from '../../geometry/compute-bounds.js';
import type { Bounds, MeshData } from '../../geometry/mesh-data.js';
import { composeMatrix, multiplyMatrices, type Matrix } from './matrices.js';
import type { Model, ModelMesh } from './model.js';

/** Counts the triangles, and finds the exact world-space bounds, of every placed instance. */
export function measureModel(model: Model): { triangles: number; bounds: Bounds } {
  const placed = placedParts(model);
  let triangles = 0;
  for (const [{ indices, topology = 'triangles' }] of placed) {
    if (topology === 'triangles') triangles += indices.length / 3;
  }
  return { triangles, bounds: boundsAround(placed) };
}

/** Every part that is drawn, with its world matrix, once for each place that it is drawn in. */
export function placedParts(model: Model): (readonly [MeshData, Matrix])[] {
  return [...placements(model)].flatMap(([{ parts }, matrix]) =>
    parts.map(({ data }) => [data, matrix] as const),
  );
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
