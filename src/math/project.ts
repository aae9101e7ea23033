import type { NumberArray, Vector3 } from './vector.js';
import { checkViewport, type Viewport } from './viewport.js';

/** The matrices and the viewport of `project` and `unproject`. */
export interface ProjectOptions {
  /** If left out, points are in world space. */
  readonly world?: ArrayLike<number>;
  readonly view: ArrayLike<number>;
  readonly projection: ArrayLike<number>;
  readonly viewport: Viewport;
}

const clip = /* @__PURE__ */ new Float64Array(4);

/**
 * The pixel and depth at which a point is drawn. A point behind the camera or beyond the far
 * plane has a depth outside the viewport's range.
 *
 * @example
 * const [x, y, depth] = project([0, 1, 0], { view, projection, viewport });
 */
export function project(point: ArrayLike<number>, options: ProjectOptions): Vector3;
export function project<Out extends NumberArray>(
  point: ArrayLike<number>,
  options: ProjectOptions,
  out: Out,
): Out;
export function project(
  point: ArrayLike<number>,
  { world, view, projection, viewport }: ProjectOptions,
  out: NumberArray = [0, 0, 0],
): NumberArray {
  checkViewport(viewport);
  const { x = 0, y = 0, width, height, minDepth = 0, maxDepth = 1 } = viewport;
  for (let axis = 0; axis < 3; axis++) clip[axis] = point[axis];
  clip[3] = 1;
  if (world) transform(world, clip);
  transform(view, clip);
  transform(projection, clip);
  out[0] = x + ((1 + clip[0] / clip[3]) * width) / 2;
  out[1] = y + ((1 - clip[1] / clip[3]) * height) / 2;
  out[2] = minDepth + (clip[2] / clip[3]) * (maxDepth - minDepth);
  return out;
}

function transform(matrix: ArrayLike<number>, point: Float64Array): void {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  const w = point[3];
  for (let row = 0; row < 4; row++) {
    point[row] = matrix[row] * x + matrix[row + 4] * y + matrix[row + 8] * z + matrix[row + 12] * w;
  }
}
