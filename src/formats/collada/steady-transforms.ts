import { dot } from '../../math/vector.js';
import { decomposeMatrix, unitRotation } from '../model/decompose-matrix.js';
import { composeMatrix, type Matrix } from '../model/matrices.js';
import type { ModelTransform, Quadruple, Triple } from '../model/model.js';
import { axesOf, isMirror, scaleAxes } from './affine.js';

export const UNMOVED: ModelTransform = {
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
};

export function triple(valueOn: (axis: number) => number): Triple {
  return [valueOn(0), valueOn(1), valueOn(2)];
}

/**
 * Splits a matrix so that it follows on from the key before. A mirror could be put on any axis,
 * and one that moved to another would spin the node between two keys.
 *
 * @param signs Those that the scale should have, if the matrix allows it.
 */
export function decomposeAfter(
  matrix: Matrix,
  before: ModelTransform,
  signs: Triple = triple((axis) => (before.scale[axis] < 0 ? -1 : 1)),
): ModelTransform {
  const chosen = [...signs];
  if (isMirror(scaleAxes(matrix, chosen))) {
    const was = axesOf(composeMatrix({ ...before, scale: signs }));
    const agreement = axesOf(matrix).map((axis, at) => dot(axis, was[at]) / Math.hypot(...axis));
    chosen[agreement.indexOf(Math.min(...agreement))] *= -1;
  }
  const { translation, rotation, scale } = decomposeMatrix(scaleAxes(matrix, chosen));
  return {
    translation,
    rotation: scale.some(Boolean) ? nearestSign(rotation, before.rotation) : before.rotation,
    scale: triple((axis) => scale[axis] * chosen[axis]),
  };
}

/** As a linear track would blend them. */
export function mixTransforms(a: ModelTransform, b: ModelTransform, share: number): ModelTransform {
  const mix = (from: Triple, to: Triple) => triple((at) => from[at] + (to[at] - from[at]) * share);
  const end = nearestSign(b.rotation, a.rotation);
  const angle = Math.max(Math.acos(Math.min(cosine(a.rotation, end), 1)), 1e-6);
  const [left, right] = [Math.sin(angle * (1 - share)), Math.sin(angle * share)];
  return {
    translation: mix(a.translation, b.translation),
    rotation: unitRotation(a.rotation.map((value, at) => value * left + end[at] * right)),
    scale: mix(a.scale, b.scale),
  };
}

function nearestSign(q: Quadruple, near: Quadruple): Quadruple {
  return cosine(q, near) < 0 ? [-q[0], -q[1], -q[2], -q[3]] : q;
}

function cosine(a: Quadruple, b: Quadruple): number {
  return dot(a, b) + a[3] * b[3];
}
