import { invalidArgument } from '../../errors/mortise-error.js';
import { addScaled, dot, vector, type Dimensions, type Vector } from '../vectors.js';

/** An entity that grows from nothing still needs a shape that Rapier can work with. */
const SMALLEST_SCALE = 1e-6;

export function sizeOf({ x, y, z }: Vector): Vector {
  const [sizeX, sizeY, sizeZ] = [x, y, z].map((part) => Math.max(Math.abs(part), SMALLEST_SCALE));
  return vector(sizeX, sizeY, sizeZ);
}

export function scaledPoints(
  points: ArrayLike<number>,
  scale: Vector,
  dimensions: Dimensions,
): Float32Array {
  const factors = [scale.x, scale.y, scale.z].map((part) =>
    Math.abs(part) < SMALLEST_SCALE ? SMALLEST_SCALE : part,
  );
  return Float32Array.from(points, (value, at) => value * factors[at % dimensions]);
}

/** Rapier can make no hull of points that lie in a plane, or in 2D on a line. */
export function checkHull(points: ArrayLike<number>, dimensions: Dimensions): void {
  const offsets = Array.from({ length: points.length / dimensions }, (_, index) => {
    const along = (axis: number) => points[index * dimensions + axis] - points[axis];
    return vector(along(0), along(1), dimensions === 3 ? along(2) : 0);
  });
  let longest = 0;
  // Each round takes the longest offset, and flattens the rest along it.
  for (let round = 0; round < dimensions; round++) {
    const axis = { ...offsets.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a), vector()) };
    const square = dot(axis, axis);
    longest ||= square;
    if (!(square > longest * 1e-12)) {
      throw invalidArgument('A convex shape', 'thick in every direction', 'flat');
    }
    for (const offset of offsets) addScaled(offset, axis, -dot(offset, axis) / square);
  }
}
