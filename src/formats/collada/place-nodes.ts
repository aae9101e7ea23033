import { checkExpansion } from '../model/check-expansion.js';
import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';

/** One use of a `<node>`. They are listed depth first, so each is followed by its descendants. */
export interface Placement {
  readonly element: XmlElement;
  readonly index: number;
  /** The index after its last descendant. */
  end: number;
  readonly parent?: Placement;
}

/** The scene's nodes, with a copy for each `<instance_node>`. */
export function placeNodes(file: ColladaFile): Placement[] {
  const scene = findScene(file);
  const placements: Placement[] = [];
  if (!scene) return placements;
  const roots = nodesIn(file, scene);
  checkExpansion(
    roots,
    (element) => file.once(nodesIn, element),
    file.budget.limits,
    (element) => file.fault(element, 'is placed inside itself'),
  );
  const path: { parent?: Placement; waiting: XmlElement[] }[] = [{ waiting: roots }];
  while (path.length) {
    const { parent, waiting } = path[path.length - 1];
    const element = waiting.pop();
    if (element) {
      file.spend(1 + element.children.length);
      const placement = { element, parent, index: placements.length, end: 0 };
      placements.push(placement);
      path.push({ parent: placement, waiting: [...file.once(nodesIn, element)] });
      continue;
    }
    path.pop();
    if (parent) parent.end = placements.length;
  }
  return placements;
}

/** Last first. */
function nodesIn(file: ColladaFile, parent: XmlElement): XmlElement[] {
  const nodes = parent.children.flatMap((child) => {
    if (child.name === 'instance_node') return file.instanced(child, 'node') ?? [];
    return child.name === 'node' ? child : [];
  });
  return nodes.reverse();
}

function findScene(file: ColladaFile): XmlElement | undefined {
  const scenes = childrenOf(file.root, 'library_visual_scenes').flatMap((library) =>
    childrenOf(library, 'visual_scene'),
  );
  const chosen = childOf(file.root, 'scene', 'instance_visual_scene');
  const scene = chosen ? file.instanced(chosen, 'visual_scene') : scenes.at(0);
  if (!scene) file.warnings.add('The file has no scene, so nothing is placed.');
  for (const other of scenes) {
    if (other !== scene) file.warn(other, 'is not the one shown, and is ignored.');
  }
  return scene;
}
