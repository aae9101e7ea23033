// The format is left-handed. Everything in it is mirrored in Z.
import type { Matrix } from '../model/matrices.js';

/** Mirrors xyz vectors in place. */
export function mirrorVectors<T extends Float32Array | number[]>(vectors: T): T {
  for (let z = 2; z < vectors.length; z += 3) vectors[z] = 0 - vectors[z];
  return vectors;
}

/** Direct3D's row-major matrices for row vectors already have the order that ours have. */
export function mirrorMatrix(matrix: Matrix): Matrix {
  return matrix.map((value, at) => ((at % 4 === 2) === (at >> 2 === 2) ? value : 0 - value));
}

/** Gives xyzw. The file has w first, and holds the inverse of the rotation that it means. */
export function mirrorRotation([w, x, y, z]: readonly number[]): number[] {
  return [x, y, 0 - z, w];
}
