import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import type { ProjectOptions } from './project.js';
import type { NumberArray, Vector3 } from './vector.js';
import { checkViewport } from './viewport.js';

/** A matrix by columns, and then the point as a fifth. */
const system = /* @__PURE__ */ new Float64Array(20);
const POINT = 16;

/**
 * The point that `project` takes to a pixel and depth. For picking use `screenRay`, which does
 * not depend on the precision of the matrices.
 *
 * @example
 * const point = unproject([x, y, depth], { view, projection, viewport });
 */
export function unproject(screenPoint: ArrayLike<number>, options: ProjectOptions): Vector3;
export function unproject<Out extends NumberArray>(
  screenPoint: ArrayLike<number>,
  options: ProjectOptions,
  out: Out,
): Out;
export function unproject(
  screenPoint: ArrayLike<number>,
  { world, view, projection, viewport }: ProjectOptions,
  out: NumberArray = [0, 0, 0],
): NumberArray {
  checkViewport(viewport);
  const { x = 0, y = 0, width, height, minDepth = 0, maxDepth = 1 } = viewport;
  if (minDepth === maxDepth) {
    throw invalidArgument("To unproject, a viewport's maxDepth", 'apart from minDepth', maxDepth);
  }
  system[POINT] = (2 * (screenPoint[0] - x)) / width - 1;
  system[POINT + 1] = 1 - (2 * (screenPoint[1] - y)) / height;
  system[POINT + 2] = (screenPoint[2] - minDepth) / (maxDepth - minDepth);
  system[POINT + 3] = 1;
  // One at a time, because their product is far worse conditioned than any of them.
  undo(projection, 'projection');
  undo(view, 'view');
  if (world) undo(world, 'world');
  for (let axis = 0; axis < 3; axis++) out[axis] = system[POINT + axis] / system[POINT + 3];
  return out;
}

/** Gauss–Jordan elimination with partial pivoting. */
function undo(matrix: ArrayLike<number>, name: string): void {
  for (let at = 0; at < POINT; at++) system[at] = matrix[at];
  for (let step = 0; step < 4; step++) {
    const column = step * 4;
    let best = step;
    for (let row = step + 1; row < 4; row++) {
      if (Math.abs(system[column + row]) > Math.abs(system[column + best])) best = row;
    }
    const pivot = system[column + best];
    if (!(Math.abs(pivot) > 0)) {
      throw new MortiseError('invalid-argument', `The ${name} matrix has no inverse.`);
    }
    // The pivot's own column holds the factors, and is not read again afterwards.
    for (let at = POINT; at > column; at -= 4) {
      const scaled = system[at + best] / pivot;
      for (let row = 0; row < 4; row++) system[at + row] -= system[column + row] * scaled;
      system[at + best] = system[at + step];
      system[at + step] = scaled;
    }
  }
}
