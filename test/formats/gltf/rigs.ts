import { GltfBuilder } from './build-gltf.js';

export const forEachVertex = (...values: number[]) => [values, values, values].flat();

/** The triangle, skinned to those nodes. They are roots of the scene, from node 1 on. */
export function rigged(joints: object[], positions?: number[]) {
  const indices = joints.map((_, joint) => joint + 1);
  return new GltfBuilder(positions)
    .set('nodes', [{ mesh: 0, skin: 0 }, ...joints])
    .set('scenes.0.nodes', [0, ...indices])
    .set('skins', [{ joints: indices }]);
}

/** A triangle whose tip follows a joint: up by 4 over the 2 s of "rise", or 4 to the left in "lean". */
export function puppet() {
  return rigged([{}, {}])
    .influences([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], Float32Array.from(forEachVertex(1, 0, 0, 0)))
    .track(2, 'translation', [0, 2], [0, 0, 0, 0, 4, 0], { clip: 'rise' })
    .track(2, 'translation', [0], [-4, 0, 0], { clip: 'lean' });
}
