import { checkOptionNames } from '../../errors/options.js';
import { checkControls, checkDegree } from './check-controls.js';
import { findSeams } from './find-seams.js';
import {
  pointsPerPatch,
  type PatchControls,
  type PatchDegree,
  type PatchMesh,
} from './patch-mesh.js';

/** The options of `createTrianglePatches`. */
export interface TrianglePatchOptions {
  /** 3 by default. Degrees 1, 2, 3 and 5 take 3, 6, 10 and 21 control points. */
  readonly degree?: PatchDegree;
}

/**
 * Triangular Bézier patches. Seen from the front, each lists its control points in rows from the
 * apex down, left to right: 0 / 1 2 / 3 4 5 / 6 7 8 9.
 *
 * @example
 * const sail = createTrianglePatches({ attributes: { position }, indices }, { degree: 2 });
 */
export function createTrianglePatches(
  controls: PatchControls,
  options: TrianglePatchOptions = {},
): PatchMesh {
  const owner = 'createTrianglePatches';
  checkOptionNames(owner, options, ['degree']);
  const { degree = 3 } = options;
  checkDegree(owner, degree);
  const patchCount = checkControls(owner, controls, pointsPerPatch(3, degree));
  const { indices, attributes } = controls;
  const points = new Float32Array(indices.length * 3).map(
    (_, at) => attributes.position[indices[Math.floor(at / 3)] * 3 + (at % 3)],
  );
  const nets = { sides: 3, degree, points } as const;
  return { patchCount, nets, seams: findSeams(nets), controls };
}
