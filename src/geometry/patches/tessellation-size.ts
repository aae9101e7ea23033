import { checkOptionNames } from '../../errors/options.js';
import {
  chooseLevels,
  createLevels,
  DETAIL_OPTIONS,
  levelAcross,
  levelDown,
  MOST_LEVEL,
  type AdaptiveDetail,
  type UniformDetail,
} from './levels.js';
import type { PatchMesh } from './patch-mesh.js';

/** How large a tessellation will be. */
export interface TessellationSize {
  readonly faceCount: number;
  readonly vertexCount: number;
}

/**
 * How large a tessellation will be: exactly, given a level or a vector, and at worst given only
 * the limits.
 *
 * @example
 * const { faceCount, vertexCount } = tessellationSize(patches, { maxLevel: 16 });
 */
export function tessellationSize(
  patches: PatchMesh,
  detail: UniformDetail | Partial<AdaptiveDetail>,
): TessellationSize {
  checkOptionNames('tessellationSize', detail, DETAIL_OPTIONS);
  const levels = createLevels(patches);
  chooseLevels(patches, detail, MOST_LEVEL, levels);
  return sizeAt(patches, levels);
}

/** @internal */
export function sizeAt(
  { nets: { sides }, seams }: PatchMesh,
  levels: Uint8Array,
): TessellationSize {
  let faceCount = 0;
  let vertexCount = 0;
  for (let first = 0; first < levels.length; first += sides) {
    const across = levelAcross(levels, first, sides);
    const down = levelDown(levels, first, sides);
    const inner = sides === 4 ? (across - 1) * (down - 1) : ((down - 1) * (down - 2)) / 2;
    vertexCount += inner;
    // By Euler's formula, two for each inner vertex, and two fewer than the outline's segments.
    faceCount += 2 * inner - 2;
    for (let side = first; side < first + sides; side++) {
      faceCount += levels[side];
      if (seams.sharedCorner[side] === side) vertexCount++;
      if (seams.sharedSide[side] === side) vertexCount += levels[side] - 1;
    }
  }
  return { faceCount, vertexCount };
}
