// Bădoiu and Clarkson, "Smaller Core-Sets for Balls", 2003.
import { checkOptionNames } from '../errors/options.js';
import { IDENTITY_MATRIX } from '../math/transform.js';
import type { Vector3 } from '../math/vector.js';
import { computeBounds, type BoundsOptions } from './compute-bounds.js';
import type { Sphere } from './frustum.js';
import { indicesWhere } from './index-lists.js';
import type { MeshData } from './mesh-data.js';

const STEPS = 64;

/**
 * A sphere around the vertices that the indices use, near the smallest, and never larger than the
 * one about the middle of their box. An empty mesh's is a point at the origin.
 *
 * @example
 * const { center, radius } = computeBoundingSphere(mesh);
 */
export function computeBoundingSphere(mesh: MeshData, options: BoundsOptions = {}): Sphere {
  checkOptionNames('computeBoundingSphere', options, ['transform']);
  const { min, max } = computeBounds(mesh, options);
  if (mesh.indices.length === 0) return { center: [0, 0, 0], radius: 0 };
  const points = usedPoints(mesh, options.transform ?? IDENTITY_MATRIX);
  let center = min.map((least, axis) => (least + max[axis]) / 2) as Vector3;
  let best = { center, radius: Infinity };
  for (let step = 0; step < STEPS; step++) {
    const [x, y, z] = center;
    let farthest = 0;
    let most = 0;
    for (let at = 0; at < points.length; at += 3) {
      const squared = (points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2;
      if (squared <= most) continue;
      most = squared;
      farthest = at;
    }
    if (Math.sqrt(most) < best.radius) best = { center, radius: Math.sqrt(most) };
    center = center.map(
      (from, axis) => from + (points[farthest + axis] - from) / (step + 4),
    ) as Vector3;
  }
  return best;
}

function usedPoints(
  { attributes: { position }, indices }: MeshData,
  m: ArrayLike<number>,
): Float64Array {
  const used = new Uint8Array(position.length / 3);
  for (const vertex of indices) used[vertex] = 1;
  const vertices = indicesWhere(used.length, (vertex) => used[vertex] === 1);
  return new Float64Array(vertices.length * 3).map((_, at) => {
    const axis = at % 3;
    const from = vertices[(at - axis) / 3] * 3;
    const turned = m[axis] * position[from] + m[axis + 4] * position[from + 1];
    return turned + m[axis + 8] * position[from + 2] + m[axis + 12];
  });
}
