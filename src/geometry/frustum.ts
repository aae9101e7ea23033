// Gribb and Hartmann, "Fast Extraction of Viewing Frustum Planes from the World-View-Projection
// Matrix", 2001.
import { rotateInPlace, type CameraView } from '../math/camera-view.js';
import { LensWindow } from '../math/lens.js';
import type { Rectangle } from '../math/rectangle.js';
import { checkViewport } from '../math/viewport.js';
import type { Bounds } from './mesh-data.js';

/**
 * Six planes (left, right, bottom, top, near, far) of four numbers: an inward normal of length 1
 * and an offset. A point is inside where `dot(normal, point) + offset >= 0` for all six.
 */
export type Frustum = Float64Array;

/** Where a shape lies with respect to a frustum. */
export type Containment = 'outside' | 'crossing' | 'inside';

/** A ball, as a bound or as a target for rays. */
export interface Sphere {
  readonly center: ArrayLike<number>;
  readonly radius: number;
}

const SIZE = 24;
const NEAR = 16;
const scratch = /* @__PURE__ */ new LensWindow();

/**
 * All that a view-projection matrix shows, for culling.
 *
 * @example
 * const visible = classifyBox(frustumFromMatrix(viewProjection), bounds) !== 'outside';
 */
export function frustumFromMatrix(
  viewProjection: ArrayLike<number>,
  out: Frustum = new Float64Array(SIZE),
): Frustum {
  for (let column = 0; column < 4; column++) {
    const w = viewProjection[column * 4 + 3];
    for (let axis = 0; axis < 3; axis++) {
      const value = viewProjection[column * 4 + axis];
      out[axis * 8 + column] = axis === 2 ? value : w + value;
      out[axis * 8 + 4 + column] = w - value;
    }
  }
  return normalizePlanes(out);
}

/**
 * All that is seen through a rectangle of the screen, for selection.
 *
 * @param rectangle In pixels. The size may be 0, or negative as after a drag up or to the left.
 * @example
 * const frustum = frustumFromRectangle({ x: 10, y: 20, width: 200, height: 80 }, camera);
 */
export function frustumFromRectangle(
  rectangle: Rectangle,
  { position, rotation, lens, viewport }: CameraView,
  out: Frustum = new Float64Array(SIZE),
): Frustum {
  checkViewport(viewport);
  const { perspective, forward, left, right, bottom, top } = scratch.read(lens);
  out.fill(0);
  for (let axis = 0; axis < 2; axis++) {
    const perPixel = axis ? (bottom - top) / viewport.height : (right - left) / viewport.width;
    const pixel = axis ? rectangle.y - (viewport.y ?? 0) : rectangle.x - (viewport.x ?? 0);
    const start = (axis ? top : left) + pixel * perPixel;
    const end = start + (axis ? rectangle.height : rectangle.width) * perPixel;
    // In perspective an edge moves outwards with distance, and otherwise it is a fixed offset.
    const at = axis * 8 + (perspective ? 2 : 3);
    const sign = perspective ? forward : 1;
    out[axis * 9] = 1;
    out[axis * 9 + 4] = -1;
    out[at] = -sign * Math.min(start, end);
    out[at + 4] = sign * Math.max(start, end);
  }
  out[NEAR + 2] = forward;
  out[NEAR + 3] = -Math.min(lens.near, lens.far);
  out[NEAR + 6] = -forward;
  out[NEAR + 7] = Math.max(lens.near, lens.far);
  for (let at = 0; at < SIZE; at += 4) {
    rotateInPlace(out, at, rotation);
    out[at + 3] -= out[at] * position[0] + out[at + 1] * position[1] + out[at + 2] * position[2];
  }
  return normalizePlanes(out);
}

/** Where a box lies. One just outside an edge of the frustum may be called `'crossing'`. */
export function classifyBox(frustum: Frustum, { min, max }: Bounds): Containment {
  if (min[0] > max[0]) return 'outside';
  let containment: Containment = 'inside';
  for (let at = 0; at < SIZE; at += 4) {
    let least = frustum[at + 3];
    let most = least;
    for (let axis = 0; axis < 3; axis++) {
      const normal = frustum[at + axis];
      least += normal * (normal > 0 ? min[axis] : max[axis]);
      most += normal * (normal > 0 ? max[axis] : min[axis]);
    }
    if (most < 0) return 'outside';
    if (least < 0) containment = 'crossing';
  }
  return containment;
}

/** Where a sphere lies. One just outside an edge of the frustum may be called `'crossing'`. */
export function classifySphere(frustum: Frustum, { center, radius }: Sphere): Containment {
  let containment: Containment = 'inside';
  for (let at = 0; at < SIZE; at += 4) {
    let distance = frustum[at + 3];
    for (let axis = 0; axis < 3; axis++) distance += frustum[at + axis] * center[axis];
    if (distance < -radius) return 'outside';
    if (distance < radius) containment = 'crossing';
  }
  return containment;
}

function normalizePlanes(planes: Frustum): Frustum {
  for (let at = 0; at < SIZE; at += 4) {
    const length = Math.sqrt(planes[at] ** 2 + planes[at + 1] ** 2 + planes[at + 2] ** 2);
    // A far plane at infinity has no normal, and excludes nothing.
    if (length === 0) planes[at + 3] = Infinity;
    else for (let part = at; part < at + 4; part++) planes[part] /= length;
  }
  return planes;
}
