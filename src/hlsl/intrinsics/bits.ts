import { fail } from '../diagnostics.js';
import { applyToEach, commonScalar } from '../language/componentwise.js';
import { toScalarKind } from '../language/parts.js';
import type { Scalar } from '../types/types.js';
import { callOf, numerics, unified, type Intrinsic, type Intrinsics } from './intrinsic.js';

const QUIET_NAN = 0x7fc00000;
const ARRAYS = { bool: Int32Array, int: Int32Array, uint: Uint32Array, float: Float32Array };

function reinterpret(to: Scalar): Intrinsic {
  return (call) => {
    const { body } = call.context;
    const given = numerics(call, 1);
    const from = commonScalar(given, 'int');
    const fold = (x: number): number => new ARRAYS[to](ARRAYS[from].of(x).buffer)[0];
    const write = ([x]: string[], type: string): string => `bitcast<${type}>(${x})`;
    // A JavaScript number does not keep the bits of a NaN.
    const keepsBits =
      to === from || !given[0].constant?.some((x) => Number.isNaN(fold(x)) && x !== QUIET_NAN);
    const operation = { write, fold: keepsBits ? fold : undefined };
    return applyToEach(body, operation, [toScalarKind(body, given[0], from)], to);
  };
}

function ofWholeNumbers(name: string): Intrinsic {
  return (call) => {
    const values = unified(call, 1, 'int');
    if (values[0].type.scalar === 'float') fail(call.place, `${call.name} takes whole numbers`);
    return applyToEach(call.context.body, { write: callOf(name) }, values);
  };
}

export const BITS: Intrinsics = {
  asfloat: reinterpret('float'),
  asint: reinterpret('int'),
  asuint: reinterpret('uint'),
  countbits: ofWholeNumbers('countOneBits'),
  reversebits: ofWholeNumbers('reverseBits'),
  firstbithigh: ofWholeNumbers('firstLeadingBit'),
  firstbitlow: ofWholeNumbers('firstTrailingBit'),
};
