import type { ModelTransform } from './model.js';

/** Sixteen numbers, column-major, in double precision. */
export type Matrix = readonly number[];

export function composeMatrix({ translation, rotation, scale }: ModelTransform): Matrix {
  const [x, y, z, w] = rotation;
  const axes = [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
  ];
  return [...axes.flatMap((axis, i) => axis.map((value) => value * scale[i])), ...translation, 1];
}

export function multiplyMatrices(a: Matrix, b: Matrix): Matrix {
  return b.map((_, i) => {
    const row = i % 4;
    const top = i - row;
    return (
      a[row] * b[top] + a[row + 4] * b[top + 1] + a[row + 8] * b[top + 2] + a[row + 12] * b[top + 3]
    );
  });
}
