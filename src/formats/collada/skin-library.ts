import type { ModelSkin } from '../model/model.js';
import type { XmlElement } from '../xml/xml-element.js';
import { IDENTITY, rebase } from './affine.js';
import type { Hierarchy } from './build-hierarchy.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { SharedList } from './collections.js';
import { JointFinder } from './joint-finder.js';
import type { Placement } from './place-nodes.js';
import { checkFinite } from './read-numbers.js';
import type { Skin } from './read-skin.js';
import type { Space } from './read-space.js';
import { UNMOVED } from './steady-transforms.js';

/** Ties skins to the nodes that move them. */
export class SkinLibrary {
  readonly skins = new SharedList<string, ModelSkin>();
  readonly #finder: JointFinder;
  #stillNode?: number;

  constructor(
    private readonly file: ColladaFile,
    private readonly space: Space,
    private readonly hierarchy: Hierarchy,
    placements: readonly Placement[],
  ) {
    this.#finder = new JointFinder(file, placements);
  }

  indexOf(skin: Skin, instance: XmlElement, holder: Placement): number {
    const { file, space, hierarchy } = this;
    file.spend(skin.names.length);
    file.budget.objects(skin.names.length, 'joints');
    const found = this.#finder.find(skin.names, skin.namesAreIds, instance, holder);
    const key = [skin.controller.offset, ...found.map((joint) => joint?.index)].join();
    return this.skins.indexOf(key, () => {
      const joints = found.map((joint, at) => {
        if (!joint) {
          file.warn(
            skin.controller,
            `names the joint "${skin.names[at]}", which is not in the scene. It stands still.`,
          );
          return this.#stillJoint();
        }
        const { node, transform } = hierarchy.placed[joint.index];
        return {
          node,
          bind: rebase(skin.inverseBinds[at], space.rotation, transform.frame, space.metres),
        };
      });
      if (skin.needsStillJoint) joints.push(this.#stillJoint());
      const inverseBindMatrices = Float32Array.from(joints.flatMap(({ bind }) => bind));
      checkFinite(file, skin.controller, inverseBindMatrices);
      return {
        name: nameOf(skin.controller),
        joints: joints.map(({ node }) => node),
        inverseBindMatrices,
      };
    });
  }

  #stillJoint() {
    this.#stillNode ??= this.hierarchy.nodes.push({ ...UNMOVED, name: '' }) - 1;
    return { node: this.#stillNode, bind: IDENTITY };
  }
}
