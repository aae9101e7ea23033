// Haines, Günther and Akenine-Möller, "Precision Improvements for Ray/Sphere Intersection", 2019.
import type { Sphere } from '../frustum.js';
import { withinRay, type Ray } from './ray.js';

/**
 * The distance at which a ray first meets the surface of a sphere: from inside, where it leaves.
 *
 * @example
 * const distance = intersectSphere(ray, { center: [0, 1, 0], radius: 0.5 });
 */
export function intersectSphere(ray: Ray, { center, radius }: Sphere): number | undefined {
  const { origin, direction } = ray;
  let along = 0;
  let lengthSquared = 0;
  for (let axis = 0; axis < 3; axis++) {
    along += (center[axis] - origin[axis]) * direction[axis];
    lengthSquared += direction[axis] ** 2;
  }
  const closest = along / lengthSquared;
  // Measured at the closest approach, since the usual discriminant cancels for a distant sphere.
  let missSquared = 0;
  for (let axis = 0; axis < 3; axis++) {
    missSquared += (origin[axis] - center[axis] + closest * direction[axis]) ** 2;
  }
  if (missSquared > radius * radius) return undefined;
  const halfChord = Math.sqrt((radius * radius - missSquared) / lengthSquared);
  return withinRay(ray, closest - halfChord) ?? withinRay(ray, closest + halfChord);
}
