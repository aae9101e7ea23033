import { invalidArgument } from '../errors/mortise-error.js';
import type { Point3D } from '../interfaces/transform.js';
import type { NumberArray } from '../math/vector.js';

/** @param what What an error calls the point. */
export function readPoint<Out extends NumberArray>(what: string, point: Point3D, out: Out): Out {
  const listed = typeof point === 'object' && 'length' in point;
  out[0] = listed ? point[0] : point.x;
  out[1] = listed ? point[1] : point.y;
  out[2] = listed ? point[2] : point.z;
  if (Number.isFinite(out[0] + out[1] + out[2])) return out;
  throw invalidArgument(
    what,
    "three numbers, in a list or as an entity's position has them",
    point,
  );
}
