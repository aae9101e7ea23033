import { invalidArgument } from '../errors/mortise-error.js';
import type { Lens } from './lens.js';
import type { Viewport } from './viewport.js';

/** A camera in the world, and where its picture is. Give the position in double precision. */
export interface CameraView {
  readonly position: ArrayLike<number>;
  /** A quaternion, xyzw. */
  readonly rotation: ArrayLike<number>;
  readonly lens: Lens;
  readonly viewport: Viewport;
}

/** Rotates the vector at `at`. The quaternion need not have length 1, as a rounded one has not. */
export function rotateInPlace(
  values: Float64Array | number[],
  at: number,
  rotation: ArrayLike<number>,
): void {
  const x = rotation[0];
  const y = rotation[1];
  const z = rotation[2];
  const w = rotation[3];
  const factor = 2 / (x * x + y * y + z * z + w * w);
  if (!(factor < Infinity)) {
    throw invalidArgument("A camera's rotation", 'a quaternion', Array.from(rotation).join(', '));
  }
  const crossX = factor * (y * values[at + 2] - z * values[at + 1]);
  const crossY = factor * (z * values[at] - x * values[at + 2]);
  const crossZ = factor * (x * values[at + 1] - y * values[at]);
  values[at] += w * crossX + y * crossZ - z * crossY;
  values[at + 1] += w * crossY + z * crossX - x * crossZ;
  values[at + 2] += w * crossZ + x * crossY - y * crossX;
}
