import { decomposeMatrix } from '../model/decompose-matrix.js';
import type { Matrix } from '../model/matrices.js';
import type { ModelTransform, Quadruple, Triple } from '../model/model.js';

/**
 * Splits each matrix so that it follows on from the one before, and the first from `rest`. A mirror
 * could go on any axis, and moving it between keys would spin the node half a turn.
 */
export function splitMatrixKeys(
  matrices: readonly Matrix[],
  rest: ModelTransform,
): ModelTransform[] {
  let signs: readonly number[] = rest.scale.map((value) => (value < 0 ? -1 : 1));
  let previous = rest.rotation;
  return matrices.map((matrix) => {
    let split = splitUnmirrored(matrix, signs);
    if (split.scale[0] < 0) {
      const flipped = [0, 1, 2].map((axis) => signs.with(axis, -signs[axis]));
      const splits = flipped.map((choice) => splitUnmirrored(matrix, choice));
      const nearness = splits.map(({ rotation }) => Math.abs(dot(rotation, previous)));
      const best = nearness.indexOf(Math.max(...nearness));
      [signs, split] = [flipped[best], splits[best]];
    }
    const [x, y, z] = split.scale;
    const scale: Triple = [x * signs[0], y * signs[1], z * signs[2]];
    // A matrix that is scaled to nothing has no rotation of its own.
    if (x || y || z) previous = split.rotation;
    return { translation: split.translation, rotation: previous, scale };
  });
}

function splitUnmirrored(matrix: Matrix, signs: readonly number[]): ModelTransform {
  return decomposeMatrix(matrix.map((value, at) => (at < 12 ? value * signs[at >> 2] : value)));
}

function dot(a: Quadruple, b: Quadruple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}
