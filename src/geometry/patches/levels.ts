import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { nextSide } from './find-seams.js';
import type { PatchMesh } from './patch-mesh.js';

/** A level is how many segments an edge is cut into: a whole number from 1 to 32. */
export interface UniformDetail {
  readonly level: number;
}

/** A level of tessellation that varies with position. */
export interface AdaptiveDetail {
  /** A corner at (x, y, z) asks for the level `dot(vector, (x, y, z, 1))`. */
  readonly vector: ArrayLike<number>;
  /** 1 by default. */
  readonly minLevel?: number;
  /** 32 by default, or the most that a `Tessellator` has room for. */
  readonly maxLevel?: number;
}

/** How finely to tessellate. */
export type PatchDetail = UniformDetail | AdaptiveDetail;
export type LooseDetail = Partial<UniformDetail & AdaptiveDetail>;

export const MOST_LEVEL = 32;
export const DETAIL_OPTIONS = ['level', 'vector', 'minLevel', 'maxLevel'];

export function checkLevel(name: string, level: unknown, least: number, most: number): void {
  if (Number.isInteger(level) && (level as number) >= least && (level as number) <= most) return;
  const rule = `a whole number from ${least} to ${most}`;
  throw invalidArgument(`A tessellation's ${name}`, rule, level);
}

/** Room for the level of each side of each patch. */
export function createLevels(patches: PatchMesh): Uint8Array {
  if ((patches as Partial<PatchMesh> | undefined)?.seams) {
    return new Uint8Array(patches.seams.directions.length);
  }
  const advice = 'createNPatches, createRectPatches, createPatchGrid or createTrianglePatches';
  throw new MortiseError('invalid-argument', `Only patches can be tessellated. Use ${advice}.`);
}

/** Checks the detail, and sets each side's level. Says whether that changed one. */
export function chooseLevels(
  patches: PatchMesh,
  detail: LooseDetail,
  most: number,
  levels: Uint8Array,
): boolean {
  checkDetail(detail, most);
  const { level, vector, minLevel = 1, maxLevel = most } = detail;
  const { corners } = patches.seams;
  let changed = false;
  for (let side = 0; side < levels.length; side++) {
    let chosen = level ?? maxLevel;
    if (vector) {
      const from = side * 3;
      const to = nextSide(side, patches.nets.sides) * 3;
      let mean = vector[3];
      // The ends are added first, so that both ways along an edge round alike.
      for (let axis = 0; axis < 3; axis++) {
        mean += (vector[axis] * (corners[from + axis] + corners[to + axis])) / 2;
      }
      chosen = mean >= maxLevel ? maxLevel : mean > minLevel ? Math.round(mean) | 0 : minLevel;
    }
    changed ||= levels[side] !== chosen;
    levels[side] = chosen;
  }
  return changed;
}

/** How many segments the inside of a patch has from left to right: its finest such side's. */
export function levelAcross(levels: Uint8Array, first: number, sides: number): number {
  if (sides === 3) return levelDown(levels, first, sides);
  return Math.max(levels[first + 1], levels[first + 3]);
}

export function levelDown(levels: Uint8Array, first: number, sides: number): number {
  return Math.max(levels[first], levels[first + 2], sides === 3 ? levels[first + 1] : 0);
}

/** The level at which heights come from the top mip. 0 if uniform, which uses no mips. */
export function mipLevelOf({ vector, maxLevel }: LooseDetail, most: number): number {
  return vector ? (maxLevel ?? most) : 0;
}

/** For an operation that cannot do with only the limits. */
export function checkChoice(owner: string, detail: LooseDetail, known: readonly string[]): void {
  checkOptionNames(owner, detail, known);
  if (detail.level !== undefined || detail.vector !== undefined) return;
  throw new MortiseError('invalid-argument', `Give ${owner} a level, or a vector to adapt to.`);
}

function checkDetail({ level, vector, minLevel, maxLevel }: LooseDetail, most: number): void {
  if (level !== undefined) {
    checkLevel('level', level, 1, most);
    if (vector === undefined && minLevel === undefined && maxLevel === undefined) return;
    const problem = 'A tessellation takes either a level, or a vector with minLevel and maxLevel';
    throw new MortiseError('invalid-argument', `${problem}, not both.`);
  }
  if (maxLevel !== undefined) checkLevel('maxLevel', maxLevel, 1, most);
  if (minLevel !== undefined) checkLevel('minLevel', minLevel, 1, maxLevel ?? most);
  if (vector === undefined) return;
  let sound = (vector as ArrayLike<number> | null)?.length === 4;
  for (let at = 0; sound && at < 4; at++) sound = Number.isFinite(vector[at]);
  if (!sound) throw invalidArgument("A tessellation's vector", 'four finite numbers', vector);
}
