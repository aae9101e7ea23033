import { addScaled, dot, lengthOf, scale } from '../../math/vector.js';
import { multiplyMatrices, type Matrix } from '../model/matrices.js';
import { affine, AXES, axesOf, transpose } from './affine.js';

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
];

/** The allowance is for matrices that are written with few digits. */
export function hasShear(matrix: Matrix): boolean {
  const axes = axesOf(matrix);
  return PAIRS.some(
    ([i, j]) => Math.abs(dot(axes[i], axes[j])) > 2e-3 * lengthOf(axes[i]) * lengthOf(axes[j]),
  );
}

/** Two matrices with no shear, whose product is `matrix`: a one-sided Jacobi SVD. */
export function splitShear(matrix: Matrix): [outer: Matrix, inner: Matrix] {
  const axes = axesOf(matrix);
  const turned = [...AXES];
  for (let sweep = 0; sweep < 8; sweep++) {
    for (const [i, j] of PAIRS) {
      const difference = dot(axes[i], axes[i]) - dot(axes[j], axes[j]);
      const angle = Math.atan2(2 * dot(axes[i], axes[j]), difference) / 2;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      for (const list of [axes, turned]) {
        const [a, b] = [list[i], list[j]];
        list[i] = addScaled(scale(a, cos), b, sin);
        list[j] = addScaled(scale(b, cos), a, -sin);
      }
    }
  }
  const rotation = affine(turned[0], turned[1], turned[2]);
  return [multiplyMatrices(matrix, rotation), transpose(rotation)];
}
