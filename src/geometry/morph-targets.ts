import type { MeshAttributes } from './mesh-data.js';

/** What a morph target may move, in the order that it is stored. */
export const MORPHED = ['position', 'normal', 'tangent'] as const;

/** The attribute of a level of detail that has, for each vertex, the one that it morphs into. */
export const COARSER_VERTEX = 'coarserVertex';

const NAME = /^morph(\d+)(Position|Normal|Tangent)$/;

/** The name of the attribute that holds a target's offsets: `morph2Normal`. */
export function morphAttribute(target: number, moved: (typeof MORPHED)[number]): string {
  return `morph${target}${moved[0].toUpperCase()}${moved.slice(1)}`;
}

export function isMorphAttribute(name: string): boolean {
  return NAME.test(name);
}

/** One more than the number of the last target that moves anything. */
export function countMorphTargets(attributes: MeshAttributes): number {
  let count = 0;
  for (const name in attributes) {
    const target = attributes[name] && NAME.exec(name)?.[1];
    if (target) count = Math.max(count, Number(target) + 1);
  }
  return count;
}
