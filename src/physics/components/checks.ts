import { invalidArgument } from '../../errors/mortise-error.js';
import { LARGEST } from '../vectors.js';

export const ALL_GROUPS = 0xffff;

/** Who meets whom. Two colliders do if each one's `group` shares a bit with the other's list. */
export interface CollisionGroupOptions {
  /** A mask of 16 bits: 1 unless set. */
  readonly group?: number;
  /** A mask of 16 bits: all unless set. */
  readonly collidesWith?: number;
}

export function finite(what: string, value: unknown): number {
  if (typeof value === 'number' && Math.abs(value) < LARGEST) return value;
  throw invalidArgument(what, 'a finite number', value);
}

export function positive(what: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < LARGEST) return value;
  throw invalidArgument(what, 'a finite number above 0', value);
}

export function notNegative(what: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value < LARGEST) return value;
  throw invalidArgument(what, 'a finite number, 0 or more', value);
}

export function flag(what: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidArgument(what, 'true or false', value);
}

export function mask(what: string, value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= ALL_GROUPS) return value;
  throw invalidArgument(what, 'a mask of 16 bits, from 0 to 0xffff', value);
}

/** Both masks in one number, as Rapier has them. */
export function readGroups(owner: string, options: CollisionGroupOptions): number {
  const group = mask(`${owner}'s group`, options.group ?? 1);
  return group * 0x10000 + mask(`${owner}'s collidesWith`, options.collidesWith ?? ALL_GROUPS);
}

export function checkCapsule(owner: string, radius: number, height: number): void {
  positive(`${owner}'s radius`, radius);
  if (positive(`${owner}'s height`, height) >= radius * 2) return;
  throw invalidArgument(`${owner}'s height`, `at least twice its radius of ${radius}`, height);
}

/** For options whose kind, named by `key`, says which others there are. */
export function kindOf(owner: string, options: unknown, key: string, kinds: object): string {
  const kind: unknown = Reflect.get(Object(options) as object, key);
  if (typeof kind === 'string' && Object.hasOwn(kinds, kind)) return kind;
  throw invalidArgument(`${owner}'s ${key}`, `one of ${Object.keys(kinds).join(', ')}`, kind);
}
