import { IDENTITY_MATRIX } from '../math/transform.js';
import type { Vector3 } from '../math/vector.js';
import { checkMesh } from './check-mesh.js';
import type { Bounds, MeshData } from './mesh-data.js';

/** The options of `computeBounds` and `computeBoundingSphere`. */
export interface BoundsOptions {
  /** An affine matrix that is applied to each vertex first, so that the box stays tight. */
  readonly transform?: ArrayLike<number>;
}

/**
 * The smallest box around the vertices that the indices use.
 *
 * @example
 * const { min, max } = computeBounds(mesh, { transform: worldMatrix });
 */
export function computeBounds(
  mesh: MeshData,
  { transform = IDENTITY_MATRIX }: BoundsOptions = {},
): Bounds {
  checkMesh(mesh);
  return boundsAround([[mesh, transform]]);
}

/** The same around several meshes, each with its affine matrix. They must be well formed. */
export function boundsAround(placed: Iterable<readonly [MeshData, ArrayLike<number>]>): Bounds {
  const min: Vector3 = [Infinity, Infinity, Infinity];
  const max: Vector3 = [-Infinity, -Infinity, -Infinity];
  for (const [{ attributes, indices }, transform] of placed) {
    const { position } = attributes;
    for (let axis = 0; axis < 3; axis++) {
      const x = transform[axis];
      const y = transform[axis + 4];
      const z = transform[axis + 8];
      const offset = transform[axis + 12];
      // By index, since meshes may share one array of vertices and each use only some.
      for (let corner = 0; corner < indices.length; corner++) {
        const at = indices[corner] * 3;
        const value = x * position[at] + y * position[at + 1] + z * position[at + 2] + offset;
        if (value < min[axis]) min[axis] = value;
        if (value > max[axis]) max[axis] = value;
      }
    }
  }
  return { min, max };
}
