// A light that is the same all round an axis is the basis along that axis, times a gain for each band.
import { invalidArgument } from '../../errors/mortise-error.js';
import { shEvaluate } from './evaluate.js';
import { MAX_COEFFICIENTS, MAX_ORDER } from './order.js';

/** Filled in by each light. They are arrays so that no fraction crosses a call. */
export const axis = /* @__PURE__ */ new Float64Array(3);
export const gains = /* @__PURE__ */ new Float64Array(MAX_ORDER);

const basis = /* @__PURE__ */ new Float64Array(MAX_COEFFICIENTS);

/** Refuses all but three finite numbers. */
export function checkTriple(what: string, triple: ArrayLike<number> | undefined): void {
  if (triple && Number.isFinite(triple[0] + triple[1] + triple[2])) return;
  throw invalidArgument(what, 'three finite numbers', triple);
}

/** Sets the axis to a direction as it is. */
export function setAxis(what: string, direction: ArrayLike<number>): void {
  checkTriple(what, direction);
  for (let part = 0; part < 3; part++) axis[part] = direction[part];
}

/** Sets the axis to a direction, at length 1. */
export function setUnitAxis(what: string, direction: ArrayLike<number>): void {
  setAxis(what, direction);
  const length = Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
  if (length === 0) throw invalidArgument(what, 'longer than 0', direction);
  for (let part = 0; part < 3; part++) axis[part] /= length;
}

/** Adds the light of `axis` and `gains`, in a colour, to `light`. */
export function addZonal(order: number, color: ArrayLike<number>, light: Float32Array): void {
  shEvaluate(order, axis, basis);
  for (let channel = 0; channel < 3; channel++) {
    const start = channel * order * order;
    for (let band = 0, at = 0; band < order; band++) {
      const gain = gains[band] * color[channel];
      for (; at <= band * (band + 2); at++) light[start + at] += basis[at] * gain;
    }
  }
}
