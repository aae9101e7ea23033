import { boundsAround } from '../../geometry/compute-bounds.js';
import { deformMesh } from '../../geometry/deform-mesh.js';
import type { Bounds, MeshData } from '../../geometry/mesh-data.js';
import { IDENTITY_MATRIX, MATRIX_SIZE } from '../../math/transform.js';
import { composeMatrix, multiplyMatrices, type Matrix } from './matrices.js';
import type { Model, ModelSkin } from './model.js';

/** Counts the triangles, and finds the exact world-space bounds, of every placed instance as posed. */
export function measureModel(model: Model): { triangles: number; bounds: Bounds } {
  const placed = placedParts(model);
  let triangles = 0;
  for (const [{ indices, topology = 'triangles' }] of placed) {
    if (topology === 'triangles') triangles += indices.length / 3;
  }
  return { triangles, bounds: boundsAround(placed) };
}

/**
 * Every part that is drawn, morphed and skinned, with its world matrix, once for each place that
 * it is drawn in. They come by node, then by instance, and then by part.
 */
export function placedParts(model: Model): (readonly [MeshData, Matrix])[] {
  const place = createPlacer(model);
  return model.nodes.flatMap(({ mesh }, node) =>
    mesh === undefined
      ? []
      : place(
          node,
          model.meshes[mesh].parts.map(({ data }) => data),
        ),
  );
}

/** Gives a function that does the same for some parts of one node's mesh. */
export function createPlacer(
  model: Model,
): (node: number, parts: readonly MeshData[]) => (readonly [MeshData, Matrix])[] {
  const worlds = worldMatrices(model);
  return (index, parts) => {
    const { skin, weights = [], instances } = model.nodes[index];
    const bones = skin === undefined ? undefined : palette(model.skins[skin], worlds);
    const deformed = bones ?? weights.some(Boolean);
    const shapes = parts.map((data) =>
      deformed ? deformMesh(data, { bones, morphWeights: weights }) : data,
    );
    const world = bones ? Array.from(IDENTITY_MATRIX) : worlds[index];
    const places = instances?.map((instance) => multiplyMatrices(world, composeMatrix(instance)));
    return (places ?? [world]).flatMap((matrix) => shapes.map((shape) => [shape, matrix] as const));
  };
}

function worldMatrices({ nodes }: Model): Matrix[] {
  const worlds: Matrix[] = [];
  for (const node of nodes) {
    const local = composeMatrix(node);
    worlds.push(node.parent === undefined ? local : multiplyMatrices(worlds[node.parent], local));
  }
  return worlds;
}

function palette({ joints, inverseBindMatrices }: ModelSkin, worlds: readonly Matrix[]): number[] {
  return joints.flatMap((node, joint) => {
    const inverseBind = inverseBindMatrices.subarray(
      joint * MATRIX_SIZE,
      (joint + 1) * MATRIX_SIZE,
    );
    return multiplyMatrices(worlds[node], [...inverseBind]);
  });
}
