import type { Place } from '../place.js';
import type { Resource } from '../textures/resource.js';
import type { NumericType, Type } from '../types/types.js';

/** Where an assignment goes. */
export interface Target {
  /** A WGSL reference, or one for each component of a swizzle, which WGSL cannot assign to. */
  readonly reference: string | readonly string[];
  /** Tells the variable that it is being changed. */
  readonly onWrite: (place: Place) => void;
}

/** A place in the uniform buffer, counted in registers of four words. */
export interface Register {
  readonly first: number;
  /** What to add to it, as WGSL, after an index that is not constant. */
  readonly offset?: string;
}

/** An expression that has been checked, with its WGSL. */
export interface Value<Of extends Type = Type> {
  readonly type: Of;
  /** It has no side effects, and needs no brackets. Whatever had effects is a statement already. */
  readonly code: string;
  /** Its numbers in order, if they are known while compiling. */
  readonly constant?: readonly number[];
  readonly target?: Target;
  readonly register?: Register;
  /** A texture or sampler, or all of an array's. */
  readonly resources?: readonly Resource[];
  /** Which of the `resources` it is, as WGSL, if that is known only at run time. */
  readonly choice?: string;
}

export type NumericValue = Value<NumericType>;

export function isNumeric(value: Value): value is NumericValue {
  return value.type.kind === 'numeric';
}
