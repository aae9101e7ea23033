import { checkOptionNames } from '../../errors/options.js';
import { checkTriangles } from '../check-mesh.js';
import type { MeshData } from '../mesh-data.js';
import { sliceLevels } from './collapse-sequence.js';
import { checkCount } from './levels.js';
import { ProgressiveMesh } from './progressive-mesh.js';
import { Simplifier } from './simplifier.js';
import { WEIGHT_OPTIONS, type WeightOptions } from './simplify-options.js';

/** The options of `createProgressiveMesh`. */
export interface ProgressiveMeshOptions extends WeightOptions {
  /** No detail has fewer. The coarsest has more if no further collapse is sound. */
  readonly minFaces?: number;
  readonly minVertices?: number;
}

/**
 * Works out every detail of a mesh, once, so that changing between them is nearly free.
 *
 * @example
 * const progressive = createProgressiveMesh(mesh, { minFaces: 100, attributeWeights: { uv: 1 } });
 * progressive.setFaceCount(progressive.facesForError(0.01));
 */
export function createProgressiveMesh(
  mesh: MeshData,
  options: ProgressiveMeshOptions = {},
): ProgressiveMesh {
  checkTriangles(mesh, 'createProgressiveMesh');
  checkOptionNames('createProgressiveMesh', options, [
    'minFaces',
    'minVertices',
    ...WEIGHT_OPTIONS,
  ]);
  const { minFaces = 0, minVertices = 0 } = options;
  checkCount('minFaces', minFaces);
  checkCount('minVertices', minVertices);
  const sequence = new Simplifier(mesh, options).run(minFaces, minVertices);
  const last = sequence.errors.length - 1;
  const tooFar = sequence.faceCounts[last] < minFaces || sequence.vertexCounts[last] < minVertices;
  return new ProgressiveMesh(last && tooFar ? sliceLevels(sequence, 0, last - 1) : sequence);
}
