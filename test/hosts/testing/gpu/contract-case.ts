import type { Kit } from './kit.js';

/** 'validation' is a validation error. The rest are the names of exceptions. */
export type Rejection = 'validation' | 'OperationError' | 'AbortError' | 'TypeError' | 'RangeError';

export interface Rule {
  readonly name: string;
  readonly obey: (kit: Kit) => unknown;
  readonly violate: (kit: Kit) => unknown;
  readonly rejection: Rejection;
}

/** A misuse and its nearest valid twin: the same steps, with one value changed. */
export function rule<const T>(
  name: string,
  [valid, invalid]: readonly [valid: T, invalid: T],
  steps: (kit: Kit, value: T) => unknown,
  rejection: Rejection = 'validation',
): Rule {
  return {
    name,
    rejection,
    obey: (kit) => steps(kit, valid),
    violate: (kit) => steps(kit, invalid),
  };
}

export interface Behaviour {
  readonly name: string;
  readonly observe: (kit: Kit) => unknown;
  readonly expected: unknown;
}

/** Steps that raise no validation error, and what they must give. */
export function behaviour(
  name: string,
  expected: unknown,
  observe: (kit: Kit) => unknown,
): Behaviour {
  return { name, expected, observe };
}
