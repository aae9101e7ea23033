import type { Point } from '../interfaces/transform.js';
import type { NumberArray } from '../math/vector.js';

export function readPoint<Out extends NumberArray>(point: Point, out: Out): Out {
  const listed = 'length' in point;
  out[0] = listed ? point[0] : point.x;
  out[1] = listed ? point[1] : point.y;
  out[2] = listed ? point[2] : point.z;
  return out;
}
