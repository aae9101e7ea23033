import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { unsupported } from '../unsupported.js';
import { componentCount, describeType, innermost, type Type } from './types.js';

/** Twice what a constant buffer holds, and as many items as a WGSL array can be made from. */
const MOST_NUMBERS = 32767;
/** These two are what every WGSL compiler must allow. */
const MOST_MEMBERS = 1023;
const DEEPEST = 15;
/** An object has no numbers, but each takes a binding. */
const OBJECT_SIZE = 128;

export function checkLimits<Of extends Type>(type: Of, place: Place): Of {
  if (depthOf(type) > DEEPEST) fail(place, `arrays and structs nest over ${DEEPEST} deep here`);
  if (type.kind === 'struct' && type.members.length > MOST_MEMBERS) {
    fail(place, `${type.name} has over ${MOST_MEMBERS} members`);
  }
  if (sizeOf(type) <= MOST_NUMBERS) return type;
  return fail(place, `${describeType(type)} is too large: the most is ${MOST_NUMBERS} numbers`);
}

/** A type that WGSL lacks may be declared, and spoils only what makes a value of it. */
export function checkSupported(type: Type, place: Place): void {
  const item = innermost(type);
  if (item.kind === 'object' && item.role === 'unsupported') {
    unsupported(place, `Mortise's HLSL has no ${item.name}`);
  }
}

export function sizeOf(type: Type): number {
  if (type.kind === 'array') return type.length * sizeOf(type.element);
  return type.kind === 'struct' ? type.size : componentCount(type) || OBJECT_SIZE;
}

export function depthOf(type: Type): number {
  if (type.kind === 'array') return 1 + depthOf(type.element);
  return type.kind === 'struct' ? type.depth : 0;
}
