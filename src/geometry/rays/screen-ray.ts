import { rotateInPlace, type CameraView } from '../../math/camera-view.js';
import { LensWindow } from '../../math/lens.js';
import type { Vector3 } from '../../math/vector.js';
import { checkViewport } from '../../math/viewport.js';

/** From the near plane to the far one, with a direction of length 1. */
export interface ScreenRay {
  readonly origin: Vector3;
  readonly direction: Vector3;
  maxDistance: number;
}

const scratch = /* @__PURE__ */ new LensWindow();

/**
 * The world-space ray under a point of the screen. The first pixel's centre is (0.5, 0.5). No
 * matrix is inverted, so it stays exact far from the origin and with any near and far planes.
 *
 * @example
 * const ray = screenRay(input.pointer, { position, rotation, lens, viewport });
 */
export function screenRay(
  point: { readonly x: number; readonly y: number },
  { position, rotation, lens, viewport }: CameraView,
  out: ScreenRay = { origin: [0, 0, 0], direction: [0, 0, 0], maxDistance: Infinity },
): ScreenRay {
  checkViewport(viewport);
  const { perspective, forward, left, right, bottom, top } = scratch.read(lens);
  const x = left + ((right - left) * (point.x - (viewport.x ?? 0))) / viewport.width;
  const y = top + ((bottom - top) * (point.y - (viewport.y ?? 0))) / viewport.height;
  const nearest = Math.min(lens.near, lens.far);
  const length = perspective ? Math.sqrt(x * x + y * y + 1) : 1;
  const { origin, direction } = out;
  origin[0] = perspective ? x * nearest : x;
  origin[1] = perspective ? y * nearest : y;
  origin[2] = forward * nearest;
  direction[0] = perspective ? x / length : 0;
  direction[1] = perspective ? y / length : 0;
  direction[2] = forward / length;
  rotateInPlace(origin, 0, rotation);
  rotateInPlace(direction, 0, rotation);
  for (let axis = 0; axis < 3; axis++) origin[axis] += position[axis];
  out.maxDistance = Math.abs(lens.far - lens.near) * length;
  return out;
}
