import type { Xyz } from '../../interfaces/transform.js';

export const VECTOR_RULE =
  "two or three finite numbers, in a list or as an entity's position has them";

type Numbers = number[] | Float32Array;

/** Returns false if it is no `ParticleVector`. */
export function writeVector(out: Numbers, at: number, vector: unknown): boolean {
  if (!vector || typeof vector !== 'object') return false;
  if ('length' in vector) {
    const list = vector as ArrayLike<number>;
    if (list.length !== 2 && list.length !== 3) return false;
    out[at] = list[0];
    out[at + 1] = list[1];
    out[at + 2] = list.length > 2 ? list[2] : 0;
  } else {
    const named = vector as Partial<Xyz>;
    out[at] = named.x ?? NaN;
    out[at + 1] = named.y ?? NaN;
    out[at + 2] = named.z ?? 0;
  }
  return Number.isFinite(out[at] + out[at + 1] + out[at + 2]);
}

/** Gives it a length of 1, or returns false if it has none. */
export function normalize(out: Numbers, at: number): boolean {
  const length = Math.sqrt(out[at] ** 2 + out[at + 1] ** 2 + out[at + 2] ** 2);
  if (length === 0) return false;
  for (let axis = 0; axis < 3; axis++) out[at + axis] /= length;
  return true;
}
