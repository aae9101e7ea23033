import type { NumericValue, Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import {
  applyToEach,
  commonScalar,
  numeric,
  unify,
  type Operation,
} from '../language/componentwise.js';
import type { Context } from '../language/context.js';
import type { Place } from '../place.js';
import type { Scalar } from '../types/types.js';

export interface Call {
  readonly context: Context;
  readonly name: string;
  readonly place: Place;
  readonly values: readonly Value[];
}

export type Intrinsic = (call: Call) => Value;
export type Intrinsics = Readonly<Record<string, Intrinsic>>;

export function checkCount({ name, place, values }: Call, least: number, most = least): void {
  if (values.length >= least && values.length <= most) return;
  const wanted =
    least === most ? `${least} argument${least === 1 ? '' : 's'}` : `${least} to ${most} arguments`;
  fail(place, `${name} takes ${wanted}, not ${values.length}`);
}

/** The arguments, which must be that many numbers, vectors or matrices. */
export function numerics(call: Call, count: number): NumericValue[] {
  checkCount(call, count);
  return call.values.map((value) => numeric(value, call.name, call.place));
}

/** The same, with one shape, and of a kind no lower than `lowest`. */
export function unified(call: Call, count: number, lowest: Scalar = 'float'): NumericValue[] {
  const values = numerics(call, count);
  return unify(call.context, values, commonScalar(values, lowest), call.place);
}

export interface Kinds {
  /** The lowest kind of number that it works in. */
  readonly takes?: Scalar;
  /** The result's, if it differs. */
  readonly gives?: Scalar;
}

/** An intrinsic that treats each component alike. */
export function eachComponent(
  count: number,
  operation: Operation,
  { takes, gives }: Kinds = {},
): Intrinsic {
  return (call) => applyToEach(call.context.body, operation, unified(call, count, takes), gives);
}

/** Writes a call of WGSL's function of that name. */
export function callOf(name: string): Operation['write'] {
  return (codes) => `${name}(${codes.join(', ')})`;
}
