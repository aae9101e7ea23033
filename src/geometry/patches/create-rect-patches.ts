import { checkOptionNames } from '../../errors/options.js';
import { bezierShares, type PatchBasis } from './bases.js';
import { checkControls } from './check-controls.js';
import { findSeams } from './find-seams.js';
import type { PatchControls, PatchDegree, PatchMesh } from './patch-mesh.js';

/** The options of `createRectPatches`. */
export interface RectPatchOptions {
  /** `'bezier'` by default. B-splines are uniform. */
  readonly basis?: PatchBasis;
  /** 3 by default, and always for Catmull-Rom. A patch takes (degree + 1)² control points. */
  readonly degree?: PatchDegree;
}

/**
 * Rectangular patches. Seen from the front, each lists its control points in rows from the top,
 * left to right.
 *
 * @example
 * const hull = createRectPatches({ attributes: { position }, indices }, { basis: 'b-spline' });
 */
export function createRectPatches(
  controls: PatchControls,
  options: RectPatchOptions = {},
): PatchMesh {
  const owner = 'createRectPatches';
  checkOptionNames(owner, options, ['basis', 'degree']);
  const { basis = 'bezier', degree = 3 } = options;
  const shares = bezierShares(owner, basis, degree);
  const perPatch = shares.length ** 2;
  const patchCount = checkControls(owner, controls, perPatch);
  const whole = shares[0].reduce((sum, share) => sum + share);

  const { indices, attributes } = controls;
  const points = new Float32Array(indices.length * 3);
  for (let point = 0; point < perPatch; point++) {
    const across = shares[point % shares.length];
    const down = shares[Math.floor(point / shares.length)];
    const weights = down.flatMap((row) => across.map((column) => row * column));
    const used = [...weights.keys()].filter((control) => weights[control] !== 0);
    const terms = new Float64Array(used.length);
    for (let first = 0; first < indices.length; first += perPatch) {
      for (let axis = 0; axis < 3; axis++) {
        for (let term = 0; term < used.length; term++) {
          const control = used[term];
          terms[term] = weights[control] * attributes.position[indices[first + control] * 3 + axis];
        }
        points[(first + point) * 3 + axis] = sumInOrder(terms) / whole ** 2;
      }
    }
  }
  const nets = { sides: 4, degree, points } as const;
  const toBezier = Float64Array.from(shares.flat(), (share) => share / whole);
  return { patchCount, nets, seams: findSeams(nets), controls, toBezier };
}

/** Neighbours get the very same sum, whichever way round they list their points. */
function sumInOrder(terms: Float64Array): number {
  return terms.sort().reduce((sum, term) => sum + term);
}
