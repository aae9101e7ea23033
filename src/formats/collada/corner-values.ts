import { srgbToLinear } from '../../math/srgb.js';
import type { Matrix } from '../model/matrices.js';
import type { Stream } from './read-primitives.js';

/** @param w 1 for points, and 0 for directions and offsets. */
export function cornerVectors({ source, items }: Stream, matrix: Matrix, w: number): Float32Array {
  const { values, size } = source;
  const vectors = new Float32Array(items.length * 3);
  for (let at = 0; at < vectors.length; at++) {
    const axis = at % 3;
    const from = items[(at - axis) / 3] * size;
    vectors[at] =
      matrix[axis] * values[from] +
      matrix[axis + 4] * values[from + 1] +
      matrix[axis + 8] * values[from + 2] +
      matrix[axis + 12] * w;
  }
  return vectors;
}

/** Gives nothing if none has a direction. Otherwise, one that has none points up. */
export function cornerNormals(stream: Stream, matrix: Matrix): Float32Array | undefined {
  const normals = cornerVectors(stream, matrix, 0);
  if (!normals.some(Boolean)) return undefined;
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]);
    if (length === 0) normals[at + 1] = 1;
    else for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return normals;
}

/** COLLADA's start at the bottom left. */
export function cornerUvs({ source: { values, size }, items }: Stream): Float32Array {
  return new Float32Array(items.length * 2).map((_, at) => {
    const from = items[at >> 1] * size;
    return at % 2 ? 1 - (size > 1 ? values[from + 1] : 0) : values[from];
  });
}

export function cornerColors({ source: { values, size }, items }: Stream): Float32Array {
  return new Float32Array(items.length * 4).map((_, at) => {
    const channel = at % 4;
    const stored = channel < size ? values[items[at >> 2] * size + channel] : 1;
    const value = Math.min(Math.max(stored, 0), 1);
    return channel < 3 ? srgbToLinear(value) : value;
  });
}

/** The items of `values`, each of `size` numbers, that `picks` name. */
export function gather(values: Float32Array, size: number, picks: ArrayLike<number>): Float32Array {
  const gathered = new Float32Array(picks.length * size);
  for (let pick = 0, to = 0; pick < picks.length; pick++) {
    for (let part = 0; part < size; part++) gathered[to++] = values[picks[pick] * size + part];
  }
  return gathered;
}
