import type { RemappedMesh } from '../remapped-mesh.js';
import type { Displacement } from './create-displacement.js';
import {
  checkChoice,
  chooseLevels,
  createLevels,
  DETAIL_OPTIONS,
  mipLevelOf,
  MOST_LEVEL,
  type PatchDetail,
} from './levels.js';
import { MeshWriter } from './mesh-writer.js';
import type { PatchMesh } from './patch-mesh.js';
import { sizeAt } from './tessellation-size.js';

/** The options of `tessellate`. */
export type TessellateOptions = PatchDetail & { readonly displacement?: Displacement };

/**
 * Cuts patches into triangles, with no cracks. A level is the number of segments along an edge.
 * `faceRemap` gives each face's patch, and `vertexRemap` the control point that counts most.
 *
 * @example
 * const even = tessellate(patches, { level: 8 });
 * const finerAbove = tessellate(patches, { vector: [0, 4, 0, 2], minLevel: 2, maxLevel: 16 });
 */
export function tessellate(patches: PatchMesh, options: TessellateOptions): RemappedMesh {
  const levels = createLevels(patches);
  checkChoice('tessellate', options, [...DETAIL_OPTIONS, 'displacement']);
  chooseLevels(patches, options, MOST_LEVEL, levels);
  const writer = new MeshWriter(patches, levels, sizeAt(patches, levels), options.displacement);
  writer.write(mipLevelOf(options, MOST_LEVEL));
  return writer.result;
}
