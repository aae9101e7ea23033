import type { JsonValue } from '../json/json-value.js';

export interface Hierarchy {
  readonly parents: ReadonlyMap<JsonValue, JsonValue>;
  /** The nodes of the default scene, parents first. */
  readonly placed: ReadonlySet<JsonValue>;
}

/** Checks that the nodes form trees, and finds the default scene: with no scene, every tree. */
export function readHierarchy(root: JsonValue, nodes: readonly JsonValue[]): Hierarchy {
  const parents = new Map<JsonValue, JsonValue>();
  for (const node of nodes) {
    for (const reference of node.get('children').items()) {
      const child = reference.pick(nodes);
      const other = parents.get(child);
      if (other) throw reference.fault(`is ${child.path}, which is already under ${other.path}`);
      parents.set(child, node);
    }
  }

  function descend(roots: readonly JsonValue[]): Set<JsonValue> {
    // A set visits what is added to it meanwhile, so a deep tree needs no deep stack.
    const found = new Set(roots);
    for (const node of found) {
      for (const child of node.get('children').items()) found.add(child.pick(nodes));
    }
    return found;
  }
  const inTrees = descend(nodes.filter((node) => !parents.has(node)));
  const stray = nodes.find((node) => !inTrees.has(node));
  if (stray) throw stray.fault('is in or under a cycle of nodes');

  const scenes = root.get('scenes').items();
  const scene = root.get('scene').optional?.pick(scenes) ?? scenes.at(0);
  if (!scene) return { parents, placed: inTrees };
  const roots = scene.get('nodes').items();
  const inScene = descend(roots.map((reference) => reference.pick(nodes)));
  return { parents, placed: new Set([...inTrees].filter((node) => inScene.has(node))) };
}
