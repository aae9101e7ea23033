import type { Bounds } from '../mesh-data.js';
import { withinRay, type Ray } from './ray.js';

/**
 * The distance at which a ray first meets the surface of a box: from inside, where it leaves.
 *
 * @example
 * const distance = intersectBox(ray, computeBounds(mesh));
 */
export function intersectBox(ray: Ray, { min, max }: Bounds): number | undefined {
  let entry = -Infinity;
  let exit = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const origin = ray.origin[axis];
    const step = ray.direction[axis];
    if (step === 0) {
      if (!(origin >= min[axis] && origin <= max[axis])) return undefined;
    } else {
      entry = Math.max(entry, ((step > 0 ? min : max)[axis] - origin) / step);
      exit = Math.min(exit, ((step > 0 ? max : min)[axis] - origin) / step);
    }
  }
  return entry <= exit ? (withinRay(ray, entry) ?? withinRay(ray, exit)) : undefined;
}
