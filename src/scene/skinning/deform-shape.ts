import type { Mesh } from '../../geometry/mesh.js';
import { countMorphTargets, morphAttribute } from '../../geometry/morph-targets.js';

/** A bone's index, and then a box: its centre and half its size. */
export const BONE_BOX_SIZE = 7;

/** What is needed to bound a mesh in any pose without looking at its vertices. */
export interface DeformShape {
  readonly version: number;
  readonly skinned: boolean;
  /** Around the vertices that each bone moves. A mesh with no bones has one, for all of them. */
  readonly boneBoxes: Float32Array;
  /** For each morph target, the furthest that it moves any vertex along each axis. */
  readonly morphReach: Float32Array;
}

/** Undefined for a mesh that can neither bend nor morph. */
export function measureDeformShape({ data, version }: Mesh): DeformShape | undefined {
  const { attributes } = data;
  const { position, joints, weights } = attributes;
  const skinned = !!joints && !!weights;
  const targets = countMorphTargets(attributes);
  if (!skinned && targets === 0) return undefined;

  const boxes = new Map<number, number[]>();
  for (let slot = 0; slot < (position.length / 3) * 4; slot++) {
    if (skinned ? weights[slot] === 0 : slot % 4 > 0) continue;
    const bone = skinned ? joints[slot] : 0;
    const box = boxes.get(bone) ?? [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    boxes.set(bone, box);
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], position[(slot >> 2) * 3 + axis]);
      box[axis + 3] = Math.max(box[axis + 3], position[(slot >> 2) * 3 + axis]);
    }
  }
  const boneBoxes = [...boxes].flatMap(([bone, box]) => [
    bone,
    ...[0, 1, 2].map((axis) => (box[axis + 3] + box[axis]) / 2),
    ...[0, 1, 2].map((axis) => (box[axis + 3] - box[axis]) / 2),
  ]);

  const morphReach = new Float32Array(targets * 3);
  for (let target = 0; target < targets; target++) {
    attributes[morphAttribute(target, 'position')]?.forEach((offset, at) => {
      const to = target * 3 + (at % 3);
      morphReach[to] = Math.max(morphReach[to], Math.abs(offset));
    });
  }
  return { version, skinned, boneBoxes: Float32Array.from(boneBoxes), morphReach };
}
