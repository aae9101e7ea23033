// wgpu-matrix works on whole arrays. These work at offsets into large ones, with no views made.

/** A pose is ten numbers in a row: position xyz, rotation xyzw, scale xyz. */
export const POSE_SIZE = 10;
export const POSITION = 0;
export const ROTATION = 3;
export const SCALE = 7;
export const IDENTITY_POSE: readonly number[] = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1];

export const MATRIX_SIZE = 16;
export const IDENTITY_MATRIX: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Writes translation × rotation × scale of the pose at `from` as a matrix at `to`. */
export function poseToMatrix(
  poses: Float64Array,
  from: number,
  out: Float32Array,
  to: number,
): void {
  const x = poses[from + ROTATION];
  const y = poses[from + ROTATION + 1];
  const z = poses[from + ROTATION + 2];
  const w = poses[from + ROTATION + 3];
  const scaleX = poses[from + SCALE];
  const scaleY = poses[from + SCALE + 1];
  const scaleZ = poses[from + SCALE + 2];

  out[to] = (1 - 2 * (y * y + z * z)) * scaleX;
  out[to + 1] = 2 * (x * y + z * w) * scaleX;
  out[to + 2] = 2 * (x * z - y * w) * scaleX;
  out[to + 3] = 0;
  out[to + 4] = 2 * (x * y - z * w) * scaleY;
  out[to + 5] = (1 - 2 * (x * x + z * z)) * scaleY;
  out[to + 6] = 2 * (y * z + x * w) * scaleY;
  out[to + 7] = 0;
  out[to + 8] = 2 * (x * z + y * w) * scaleZ;
  out[to + 9] = 2 * (y * z - x * w) * scaleZ;
  out[to + 10] = (1 - 2 * (x * x + y * y)) * scaleZ;
  out[to + 11] = 0;
  out[to + 12] = poses[from + POSITION];
  out[to + 13] = poses[from + POSITION + 1];
  out[to + 14] = poses[from + POSITION + 2];
  out[to + 15] = 1;
}

/** Replaces the affine matrix at `child` by the one at `parent` times it. */
export function applyParent(matrices: Float32Array, parent: number, child: number): void {
  for (let column = child; column < child + MATRIX_SIZE; column += 4) {
    const x = matrices[column];
    const y = matrices[column + 1];
    const z = matrices[column + 2];
    const w = matrices[column + 3];
    for (let row = 0; row < 3; row++) {
      const at = parent + row;
      matrices[column + row] =
        matrices[at] * x + matrices[at + 4] * y + matrices[at + 8] * z + matrices[at + 12] * w;
    }
  }
}
