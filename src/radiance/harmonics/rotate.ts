// A turn about Z only mixes pairs of coefficients. One about Y is the same, between two swaps of Y
// and Z, which are a fixed, sparse matrix (Pinchon and Hoggan, 2007).
import { ABOUT_Y, findTurns, FIRST_Z, LAST_Z, PARITY } from './euler-turns.js';
import { MAX_COEFFICIENTS, orderOf, outputOf } from './order.js';
import { createSwapMatrix, type SparseMatrix } from './swap-matrix.js';

const turns = /* @__PURE__ */ new Float64Array(PARITY + 1);
const plain = /* @__PURE__ */ new Float64Array(MAX_COEFFICIENTS);
const swapped = /* @__PURE__ */ new Float64Array(MAX_COEFFICIENTS);
let swapMatrix: SparseMatrix | undefined;

/**
 * Turns one channel of coefficients, or three: light from d comes from `rotation` × d afterwards.
 * The rotation is an xyzw quaternion, or a 3×3 or 4×4 matrix as `wgpu-matrix` has them. A matrix
 * may mirror; its scale and translation are ignored. `out` may be `coefficients`.
 *
 * @example
 * shRotate(sky, quat.fromAxisAngle([0, 1, 0], time, spin), turnedSky);
 */
export function shRotate(
  coefficients: ArrayLike<number>,
  rotation: ArrayLike<number>,
  out?: Float32Array,
): Float32Array {
  const order = orderOf(coefficients);
  const count = order * order;
  const result = outputOf('shRotate', coefficients.length, out);
  swapMatrix ??= createSwapMatrix();
  findTurns(rotation, turns);
  // The swap is a mirror, so between two of them a turn goes the other way.
  turns[ABOUT_Y + 1] = -turns[ABOUT_Y + 1];

  for (let start = 0; start < result.length; start += count) {
    for (let at = 0; at < count; at++) plain[at] = coefficients[start + at];
    turnAboutZ(plain, order, FIRST_Z);
    multiply(swapMatrix, plain, count, swapped);
    turnAboutZ(swapped, order, ABOUT_Y);
    multiply(swapMatrix, swapped, count, plain);
    turnAboutZ(plain, order, LAST_Z);
    for (let band = 0, at = 0, sign = 1; band < order; band++, sign *= turns[PARITY]) {
      for (; at <= band * (band + 2); at++) result[start + at] = plain[at] * sign;
    }
  }
  return result;
}

function turnAboutZ(values: Float64Array, order: number, turn: number): void {
  let cosine = 1;
  let sine = 0;
  for (let m = 1; m < order; m++) {
    const next = cosine * turns[turn] - sine * turns[turn + 1];
    sine = cosine * turns[turn + 1] + sine * turns[turn];
    cosine = next;
    for (let band = m; band < order; band++) {
      const middle = band * band + band;
      const even = values[middle + m];
      const odd = values[middle - m];
      values[middle + m] = even * cosine - odd * sine;
      values[middle - m] = even * sine + odd * cosine;
    }
  }
}

function multiply(matrix: SparseMatrix, from: Float64Array, rows: number, to: Float64Array): void {
  const { starts, columns, values } = matrix;
  for (let row = 0, at = 0; row < rows; row++) {
    let sum = 0;
    for (const end = starts[row + 1]; at < end; at++) sum += values[at] * from[columns[at]];
    to[row] = sum;
  }
}
