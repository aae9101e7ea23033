// Y(l, ±m) is a polynomial in z times a part of (x + iy)^m (Sloan, "Efficient Spherical Harmonic
// Evaluation", 2013). The signs are Condon and Shortley's, as in D3DX.
import { invalidArgument } from '../../errors/mortise-error.js';
import type { NumberArray } from '../../math/vector.js';
import { checkOrder, MAX_COEFFICIENTS, MAX_ORDER } from './order.js';

/** Two factors for each coefficient of m ≥ 0: P(l) = a·z·P(l − 1) − b·P(l − 2), or a where l = m. */
const RECURRENCE = /* @__PURE__ */ tabulate();

/**
 * The order² basis functions in a direction, with band l and index m at l² + l + m. The direction
 * is used as it is, so give one of length 1. `out` may be longer than is needed.
 *
 * @example
 * const redFromAbove = shDot(light, shEvaluate(4, [0, 1, 0]), 0);
 */
export function shEvaluate(order: number, direction: ArrayLike<number>): Float32Array;
export function shEvaluate<Out extends NumberArray>(
  order: number,
  direction: ArrayLike<number>,
  out: Out,
): Out;
export function shEvaluate(
  order: number,
  direction: ArrayLike<number>,
  out?: NumberArray,
): NumberArray {
  checkOrder(order);
  out ??= new Float32Array(order * order);
  if (out.length < order * order) {
    const rule = `${order * order} or more`;
    throw invalidArgument('The length of the output of shEvaluate', rule, out.length);
  }
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  if (!Number.isFinite(x + y + z)) {
    throw invalidArgument('The direction of shEvaluate', 'three finite numbers', direction);
  }
  let cosine = 1;
  let sine = 0;
  for (let m = 0; m < order; m++) {
    let before = 0;
    let polynomial = RECURRENCE[2 * m * (m + 2)];
    for (let band = m; band < order; band++) {
      const middle = band * band + band;
      if (band > m) {
        const at = 2 * (middle + m);
        const next = RECURRENCE[at] * z * polynomial - RECURRENCE[at + 1] * before;
        before = polynomial;
        polynomial = next;
      }
      out[middle - m] = polynomial * sine;
      out[middle + m] = polynomial * cosine;
    }
    const turned = cosine * x - sine * y;
    sine = cosine * y + sine * x;
    cosine = turned;
  }
  return out;
}

function tabulate(): Float64Array {
  const table = new Float64Array(2 * MAX_COEFFICIENTS);
  let first = Math.sqrt(1 / (4 * Math.PI));
  for (let m = 0; m < MAX_ORDER; m++) {
    if (m) first *= -Math.sqrt((2 * m + 1) / (2 * m));
    table[2 * m * (m + 2)] = m ? first * Math.SQRT2 : first;
    const step = (band: number) => Math.sqrt((4 * band * band - 1) / (band * band - m * m));
    for (let band = m + 1; band < MAX_ORDER; band++) {
      const at = 2 * (band * band + band + m);
      table[at] = step(band);
      table[at + 1] = band > m + 1 ? step(band) / step(band - 1) : 0;
    }
  }
  return table;
}
