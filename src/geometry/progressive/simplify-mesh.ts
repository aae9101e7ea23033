import { checkOptionNames } from '../../errors/options.js';
import { checkTriangles } from '../check-mesh.js';
import type { MeshData } from '../mesh-data.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import { checkDetail, meshAt, type Detail } from './levels.js';
import { Simplifier } from './simplifier.js';
import { WEIGHT_OPTIONS, type WeightOptions } from './simplify-options.js';

/** The options of `simplifyMesh`. */
export type SimplifyOptions = Detail & WeightOptions;

/** What `simplifyMesh` gives. */
export interface SimplifiedMesh extends RemappedMesh {
  /** About how far it is from the source mesh, in its units. */
  readonly error: number;
}

/**
 * A mesh with at most so many faces or vertices, or as few as is sound. For several details of one
 * mesh, use `createProgressiveMesh`.
 *
 * @example
 * const { mesh, error } = simplifyMesh(statue, { faces: 2000 });
 */
export function simplifyMesh(mesh: MeshData, options: SimplifyOptions): SimplifiedMesh {
  checkTriangles(mesh, 'simplifyMesh');
  checkOptionNames('simplifyMesh', options, ['faces', 'vertices', ...WEIGHT_OPTIONS]);
  checkDetail(options);
  const sequence = new Simplifier(mesh, options).run(options.faces ?? -1, options.vertices ?? -1);
  const last = sequence.errors.length - 1;
  return { ...meshAt(sequence, last), error: sequence.errors[last] };
}
