import { decomposeMatrix } from '../model/decompose-matrix.js';
import type { ModelNode } from '../model/model.js';
import type { XmlElement } from '../xml/xml-element.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { remember } from './collections.js';
import { NodeTransform } from './node-transform.js';
import type { Placement } from './place-nodes.js';
import type { Space } from './read-space.js';
import { hasShear, splitShear } from './split-shear.js';

export interface Hierarchy {
  readonly nodes: ModelNode[];
  /** For each placement, its index in `nodes` and its transform. */
  readonly placed: readonly { readonly node: number; readonly transform: NodeTransform }[];
}

/** The nodes, holding nothing yet. One that is sheared and stands still becomes two. */
export function buildHierarchy(
  file: ColladaFile,
  space: Space,
  placements: readonly Placement[],
  animated: ReadonlySet<XmlElement>,
): Hierarchy {
  const nodes: ModelNode[] = [];
  const placed: Hierarchy['placed'][number][] = [];
  const known = new Map<XmlElement, ReturnType<typeof read>>();
  function read(element: XmlElement) {
    const transform = new NodeTransform(file, element, space);
    const matrix = transform.matrix();
    const splits = !animated.has(element) && hasShear(matrix);
    return {
      transform,
      chain: splits ? splitShear(matrix).map(decomposeMatrix) : [transform.rest],
    };
  }

  for (const { element, parent: above } of placements) {
    const { transform, chain } = remember(known, element, () => read(element));
    let parent = above && placed[above.index].node;
    chain.forEach((link, at) => {
      parent =
        nodes.push({ ...link, name: at === chain.length - 1 ? nameOf(element) : '', parent }) - 1;
    });
    placed.push({ node: nodes.length - 1, transform });
  }
  return { nodes, placed };
}
