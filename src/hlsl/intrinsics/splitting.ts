import { assign } from '../language/assign.js';
import { applyToEach } from '../language/componentwise.js';
import { VOID } from '../types/types.js';
import { COSINE, DIFFERENCE, SINE, TRUNCATE } from './arithmetic.js';
import { checkCount, unified, type Call, type Intrinsics } from './intrinsic.js';

/** The first argument of an intrinsic whose others are `out`, as it is before they are written. */
function inputOf(call: Call, count: number): ReturnType<typeof unified> {
  checkCount(call, count);
  const [value] = unified({ ...call, values: call.values.slice(0, 1) }, 1);
  return [value.constant ? value : call.context.body.snapshot(value)];
}

/** Those that give two results, through `out` parameters. */
export const SPLITTING: Intrinsics = {
  sincos(call) {
    const { context, values, place } = call;
    const angle = inputOf(call, 3);
    assign(context, values[1], applyToEach(context.body, SINE, angle), place);
    assign(context, values[2], applyToEach(context.body, COSINE, angle), place);
    return { type: VOID, code: '' };
  },

  modf(call) {
    const { context, values, place } = call;
    const [x] = inputOf(call, 2);
    const whole = applyToEach(context.body, TRUNCATE, [x]);
    assign(context, values[1], whole, place);
    return applyToEach(context.body, DIFFERENCE, [x, whole]);
  },

  frexp(call) {
    const { context, values, place } = call;
    const x = inputOf(call, 2);
    const exponent = applyToEach(
      context.body,
      { write: ([a], type) => `${type}(frexp(${a}).exp)` },
      x,
    );
    assign(context, values[1], exponent, place);
    return applyToEach(context.body, { write: ([a]) => `frexp(${a}).fract` }, x);
  },
};
