import { decomposeMatrix } from '../model/decompose-matrix.js';
import type { Matrix } from '../model/matrices.js';
import type { ModelTransform } from '../model/model.js';
import { mirrorMatrix } from './mirror.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

export const NO_TRANSFORM: ModelTransform = {
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
};

/** The cosine between two axes above which rounding is not to blame. */
const LEAST_SHEAR = 0.01;

export function readTransform(file: XFile, frame: XObject): ModelTransform {
  const object = file.oneWithin(frame, 'FrameTransformMatrix');
  if (!object) return NO_TRANSFORM;
  const values = new Values(file, object);
  const matrix = mirrorMatrix(values.floats(16));
  values.end();
  if (isSheared(matrix)) file.warn(frame, 'has a matrix with shear, which is ignored.');
  return decomposeMatrix(matrix);
}

export function isSheared(m: Matrix): boolean {
  const dot = (a: number, b: number) => m[a] * m[b] + m[a + 1] * m[b + 1] + m[a + 2] * m[b + 2];
  const leans = (a: number, b: number) => dot(a, b) ** 2 > LEAST_SHEAR ** 2 * dot(a, a) * dot(b, b);
  return leans(0, 4) || leans(4, 8) || leans(8, 0);
}
