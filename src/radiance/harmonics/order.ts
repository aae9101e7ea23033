import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';

export const MAX_ORDER = 6;
export const MAX_COEFFICIENTS = MAX_ORDER * MAX_ORDER;

export function checkOrder(order: number): void {
  checkWhole('The order of spherical harmonics', order, 2, MAX_ORDER);
}

/** The order of one channel of coefficients, or of three. No length could be both. */
export function orderOf({ length }: ArrayLike<number>): number {
  for (let order = 2; order <= MAX_ORDER; order++) {
    if (length === order * order || length === 3 * order * order) return order;
  }
  const rule = 'order² or 3 × order², for an order from 2 to 6';
  throw invalidArgument('The number of spherical harmonic coefficients', rule, length);
}

/** The order of an `ShLight`, which has three channels. */
export function orderOfLight(light: ArrayLike<number>): number {
  const order = orderOf(light);
  if (light.length > order * order) return order;
  throw invalidArgument('A light', 'three channels of coefficients', `one of ${light.length}`);
}

/** `out`, which must have that length, or else a new array. */
export function outputOf<Out extends ArrayLike<number>>(
  owner: string,
  length: number,
  out: Out | undefined,
): Out | Float32Array {
  if (!out) return new Float32Array(length);
  if (out.length === length) return out;
  throw invalidArgument(`The length of the output of ${owner}`, `${length}`, out.length);
}
