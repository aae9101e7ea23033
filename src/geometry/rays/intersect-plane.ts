import { withinRay, type Ray } from './ray.js';

/** A plane without end. */
export interface Plane {
  /** Any point of the plane. */
  readonly point: ArrayLike<number>;
  readonly normal: ArrayLike<number>;
}

/**
 * The distance at which a ray meets a plane, from either side. A parallel ray never does.
 *
 * @example
 * const distance = intersectPlane(ray, { point: [0, 0, 0], normal: [0, 1, 0] });
 */
export function intersectPlane(ray: Ray, { point, normal }: Plane): number | undefined {
  let gap = 0;
  let approach = 0;
  for (let axis = 0; axis < 3; axis++) {
    gap += (point[axis] - ray.origin[axis]) * normal[axis];
    approach += ray.direction[axis] * normal[axis];
  }
  return withinRay(ray, gap / approach);
}
