import { asJson } from '../errors/as-json.js';
import { invalidArgument } from '../errors/mortise-error.js';
import type { MutableXyz, Point2D } from '../math/points.js';

export type Dimensions = 2 | 3;
/** Both simulations work in these. In 2D `z` is 0, and a turn is about Z. */
export type Vector = MutableXyz;

/** Rapier works in single precision, and squares what it is given. */
export const LARGEST = 1e15;

export function vector(x = 0, y = 0, z = 0): Vector {
  return { x, y, z };
}

export function copyVector(from: Readonly<Vector>, to: Vector): Vector {
  to.x = from.x;
  to.y = from.y;
  to.z = from.z;
  return to;
}

export function sameVector(a: Vector, b: Vector): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z;
}

export function addScaled(to: Vector, step: Vector, factor: number): Vector {
  to.x += step.x * factor;
  to.y += step.y * factor;
  to.z += step.z * factor;
  return to;
}

export function scaled(from: Readonly<Vector>, factor: number, to = vector()): Vector {
  to.x = from.x * factor;
  to.y = from.y * factor;
  to.z = from.z * factor;
  return to;
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function checkVector(what: string, value: Vector): Vector {
  if (Math.abs(value.x) + Math.abs(value.y) + Math.abs(value.z) < LARGEST) return value;
  throw invalidArgument(what, 'finite', `(${value.x}, ${value.y}, ${value.z})`);
}

/** A checked copy of a list or an object. */
export function readVector(what: string, given: Point2D, dimensions: Dimensions): Vector {
  const source = Object(given) as Partial<Vector & ArrayLike<number>>;
  const x = source.x ?? source[0];
  const y = source.y ?? source[1];
  const z = dimensions === 2 ? 0 : (source.z ?? source[2]);
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') {
    const rule = `${dimensions} numbers, in a list or as ${dimensions === 2 ? 'x and y' : 'x, y and z'}`;
    throw invalidArgument(what, rule, asJson(given));
  }
  return checkVector(what, vector(x, y, z));
}
