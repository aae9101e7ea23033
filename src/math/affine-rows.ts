import { POSITION, ROTATION, SCALE } from './transform.js';

/** An affine matrix as a shader takes it: three rows of four. */
export const ROWS_SIZE = 12;
export const IDENTITY_ROWS: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

/** Writes at `to` the matrix at `parent` times that of the pose at `from`. */
export function poseUnder(
  poses: Float64Array,
  from: number,
  rows: Float64Array,
  parent: number,
  to: number,
): void {
  const x = poses[from + ROTATION];
  const y = poses[from + ROTATION + 1];
  const z = poses[from + ROTATION + 2];
  const w = poses[from + ROTATION + 3];
  const width = poses[from + SCALE] * 2;
  const height = poses[from + SCALE + 1] * 2;
  const depth = poses[from + SCALE + 2] * 2;
  const xx = (0.5 - y * y - z * z) * width;
  const xy = (x * y + z * w) * width;
  const xz = (x * z - y * w) * width;
  const yx = (x * y - z * w) * height;
  const yy = (0.5 - x * x - z * z) * height;
  const yz = (y * z + x * w) * height;
  const zx = (x * z + y * w) * depth;
  const zy = (y * z - x * w) * depth;
  const zz = (0.5 - x * x - y * y) * depth;
  const ox = poses[from + POSITION];
  const oy = poses[from + POSITION + 1];
  const oz = poses[from + POSITION + 2];
  for (let row = 0; row < ROWS_SIZE; row += 4) {
    const a = rows[parent + row];
    const b = rows[parent + row + 1];
    const c = rows[parent + row + 2];
    rows[to + row] = a * xx + b * xy + c * xz;
    rows[to + row + 1] = a * yx + b * yy + c * yz;
    rows[to + row + 2] = a * zx + b * zy + c * zz;
    rows[to + row + 3] = a * ox + b * oy + c * oz + rows[parent + row + 3];
  }
}

/** Writes to `out` the rows at `at` times the column-major 4×4 matrix at `from`. */
export function rowsTimesMatrix(
  rows: Float64Array,
  at: number,
  m: Float32Array,
  from: number,
  out: Float32Array,
  to: number,
): void {
  const xx = m[from];
  const xy = m[from + 1];
  const xz = m[from + 2];
  const yx = m[from + 4];
  const yy = m[from + 5];
  const yz = m[from + 6];
  const zx = m[from + 8];
  const zy = m[from + 9];
  const zz = m[from + 10];
  const ox = m[from + 12];
  const oy = m[from + 13];
  const oz = m[from + 14];
  for (let row = 0; row < ROWS_SIZE; row += 4) {
    const a = rows[at + row];
    const b = rows[at + row + 1];
    const c = rows[at + row + 2];
    out[to + row] = a * xx + b * xy + c * xz;
    out[to + row + 1] = a * yx + b * yy + c * yz;
    out[to + row + 2] = a * zx + b * zy + c * zz;
    out[to + row + 3] = a * ox + b * oy + c * oz + rows[at + row + 3];
  }
}

export function isMirror(rows: Float32Array, at: number): boolean {
  return (
    rows[at] * (rows[at + 5] * rows[at + 10] - rows[at + 6] * rows[at + 9]) +
      rows[at + 1] * (rows[at + 6] * rows[at + 8] - rows[at + 4] * rows[at + 10]) +
      rows[at + 2] * (rows[at + 4] * rows[at + 9] - rows[at + 5] * rows[at + 8]) <
    0
  );
}
