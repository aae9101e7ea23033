import { LensWindow, type Lens } from './lens.js';
import type { NumberArray } from './vector.js';

const scratch = /* @__PURE__ */ new LensWindow();

/**
 * The matrix from a camera's space to clip space, with depth from 0 at `near` to 1 at `far`.
 *
 * @example
 * projectionMatrix({ kind: 'perspective', fovY: 1, aspect: 16 / 9, near: 0.1, far: Infinity });
 */
export function projectionMatrix(lens: Lens): Float32Array;
export function projectionMatrix<Out extends NumberArray>(lens: Lens, out: Out): Out;
export function projectionMatrix(lens: Lens, out: NumberArray = new Float32Array(16)): NumberArray {
  const { perspective, forward, left, right, bottom, top } = scratch.read(lens);
  const { near, far } = lens;
  const shiftX = (left + right) / (left - right);
  const shiftY = (bottom + top) / (bottom - top);
  for (let at = 0; at < 16; at++) out[at] = 0;
  out[0] = 2 / (right - left);
  out[5] = 2 / (top - bottom);
  if (perspective) {
    const depthScale = far === Infinity ? 1 : far / (far - near);
    out[8] = shiftX * forward;
    out[9] = shiftY * forward;
    out[10] = depthScale * forward;
    out[11] = forward;
    out[14] = -near * depthScale;
  } else {
    out[10] = forward / (far - near);
    out[12] = shiftX;
    out[13] = shiftY;
    out[14] = near / (near - far);
    out[15] = 1;
  }
  return out;
}
