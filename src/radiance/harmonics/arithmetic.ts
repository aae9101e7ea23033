import { invalidArgument } from '../../errors/mortise-error.js';
import { orderOf, outputOf } from './order.js';

/** A variable that took a fraction from either of two places would box it. */
const gain = /* @__PURE__ */ new Float64Array(1);

/**
 * The sum of two lights, or of two single channels, of one order. `out` may be either.
 *
 * @example
 * shAdd(sky, sun, light);
 */
export function shAdd(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  out?: Float32Array,
): Float32Array {
  orderOf(a);
  if (a.length !== b.length) {
    const rule = 'of one order, with the same channels';
    throw invalidArgument('The terms of shAdd', rule, `${a.length} and ${b.length} coefficients`);
  }
  const sum = outputOf('shAdd', a.length, out);
  for (let at = 0; at < sum.length; at++) sum[at] = a[at] + b[at];
  return sum;
}

/** Multiplies by a number, or each channel by its own in a list. `out` may be `coefficients`. */
export function shScale(
  coefficients: ArrayLike<number>,
  factor: number | ArrayLike<number>,
  out?: Float32Array,
): Float32Array {
  const order = orderOf(coefficients);
  const count = order * order;
  const scaled = outputOf('shScale', coefficients.length, out);
  for (let channel = 0; channel * count < scaled.length; channel++) {
    if (typeof factor === 'number') gain[0] = factor;
    else gain[0] = factor[channel];
    if (!Number.isFinite(gain[0])) {
      throw invalidArgument('The factor of shScale', 'a number, or one for each channel', factor);
    }
    for (let at = channel * count; at < (channel + 1) * count; at++) {
      scaled[at] = coefficients[at] * gain[0];
    }
  }
  return scaled;
}

/**
 * The integral over the sphere of the product of two functions, in one channel: 0, 1 or 2. A single
 * channel stands for all three. Bands that only one of them has count for nothing.
 *
 * @example
 * const greenFromAbove = shDot(light, shEvaluate(4, [0, 1, 0]), 1);
 */
export function shDot(a: ArrayLike<number>, b: ArrayLike<number>, channel?: 0 | 1 | 2): number {
  const orderOfA = orderOf(a);
  const orderOfB = orderOf(b);
  const startOfA = startOf(a, orderOfA, channel);
  const startOfB = startOf(b, orderOfB, channel);
  const order = Math.min(orderOfA, orderOfB);
  let sum = 0;
  for (let at = 0; at < order * order; at++) sum += a[startOfA + at] * b[startOfB + at];
  return sum;
}

function startOf(coefficients: ArrayLike<number>, order: number, channel?: number): number {
  if (coefficients.length === order * order) return 0;
  if (channel === 0 || channel === 1 || channel === 2) return channel * order * order;
  throw invalidArgument('With three channels, the channel of shDot', '0, 1 or 2', channel);
}
