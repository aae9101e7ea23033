import { cross, dot, type Vector3 } from '../../math/vector.js';
import { multiplyMatrices, type Matrix } from '../model/matrices.js';

type Vector = readonly number[];

export const AXES: readonly Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function affine(x: Vector, y: Vector, z: Vector, origin: Vector = [0, 0, 0]): Matrix {
  return [
    x[0],
    x[1],
    x[2],
    0,
    y[0],
    y[1],
    y[2],
    0,
    z[0],
    z[1],
    z[2],
    0,
    origin[0],
    origin[1],
    origin[2],
    1,
  ];
}

export function axesOf(matrix: Matrix): Vector3[] {
  return [0, 4, 8].map((top) => [matrix[top], matrix[top + 1], matrix[top + 2]]);
}

/** Also reads COLLADA's matrices, which are written row by row. */
export function transpose(matrix: Matrix): Matrix {
  return matrix.map((_, at) => matrix[(at % 4) * 4 + (at >> 2)]);
}

export function scaleAxes(matrix: Matrix, factors: Vector): Matrix {
  return matrix.map((value, at) => (at < 12 ? value * factors[at >> 2] : value));
}

export function isMirror(matrix: Matrix): boolean {
  const [x, y, z] = axesOf(matrix);
  return dot(cross(x, y), z) < 0;
}

/** Takes normals where `matrix` takes their surface, but for their length. */
export function normalMatrix(matrix: Matrix): Matrix {
  const [x, y, z] = axesOf(matrix);
  const sign = isMirror(matrix) ? -1 : 1;
  return scaleAxes(affine(cross(y, z), cross(z, x), cross(x, y)), [sign, sign, sign]);
}

/** The same transform in metres, once the spaces it maps `from` and `to` are each rotated. */
export function rebase(matrix: Matrix, from: Matrix, to: Matrix, metres: number): Matrix {
  const turned = multiplyMatrices(multiplyMatrices(to, matrix), transpose(from));
  const [x, y, z] = axesOf(turned);
  return affine(
    x,
    y,
    z,
    turned.slice(12, 15).map((value) => value * metres),
  );
}
