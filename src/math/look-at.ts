import { MortiseError } from '../errors/mortise-error.js';
import type { Handedness } from './lens.js';
import type { NumberArray } from './vector.js';

/** The options of `lookAt`. */
export interface LookAtOptions {
  readonly eye: ArrayLike<number>;
  readonly target: ArrayLike<number>;
  /** +Y if left out. */
  readonly up?: ArrayLike<number>;
  /** `'right'` if left out. */
  readonly handedness?: Handedness;
}

const Y_UP = [0, 1, 0];

/**
 * The view matrix, from world space to that of a camera at `eye` that faces `target`.
 *
 * @example
 * const view = lookAt({ eye: [0, 2, 5], target: [0, 0, 0] });
 */
export function lookAt(options: LookAtOptions): Float32Array;
export function lookAt<Out extends NumberArray>(options: LookAtOptions, out: Out): Out;
export function lookAt(
  { eye, target, up = Y_UP, handedness }: LookAtOptions,
  out: NumberArray = new Float32Array(16),
): NumberArray {
  let zx = eye[0] - target[0];
  let zy = eye[1] - target[1];
  let zz = eye[2] - target[2];
  const distance = Math.sqrt(zx * zx + zy * zy + zz * zz);
  if (!(distance > 0 && distance < Infinity)) {
    throw new MortiseError('invalid-argument', "lookAt's eye and target must be finite and apart.");
  }
  const toUnit = (handedness === 'left' ? -1 : 1) / distance;
  zx *= toUnit;
  zy *= toUnit;
  zz *= toUnit;

  let xx = up[1] * zz - up[2] * zy;
  let xy = up[2] * zx - up[0] * zz;
  let xz = up[0] * zy - up[1] * zx;
  const side = Math.sqrt(xx * xx + xy * xy + xz * xz);
  if (!(side > 1e-12 * (Math.abs(up[0]) + Math.abs(up[1]) + Math.abs(up[2])))) {
    throw new MortiseError(
      'invalid-argument',
      "lookAt's up must point away from the line of sight. To look straight down, give up: [0, 0, -1].",
    );
  }
  xx /= side;
  xy /= side;
  xz /= side;

  const yx = zy * xz - zz * xy;
  const yy = zz * xx - zx * xz;
  const yz = zx * xy - zy * xx;
  out[0] = xx;
  out[1] = yx;
  out[2] = zx;
  out[4] = xy;
  out[5] = yy;
  out[6] = zy;
  out[8] = xz;
  out[9] = yz;
  out[10] = zz;
  out[3] = out[7] = out[11] = 0;
  out[12] = -(xx * eye[0] + xy * eye[1] + xz * eye[2]);
  out[13] = -(yx * eye[0] + yy * eye[1] + yz * eye[2]);
  out[14] = -(zx * eye[0] + zy * eye[1] + zz * eye[2]);
  out[15] = 1;
  return out;
}
