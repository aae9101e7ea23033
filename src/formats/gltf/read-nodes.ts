import type { Model, ModelNode } from '../model/model.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from './json-value.js';
import { readHierarchy } from './read-hierarchy.js';
import { lightsExtension } from './read-light.js';
import { readInstances, readTransform } from './read-transforms.js';

/** Reads the default scene's nodes, and the skins. A joint from elsewhere comes as a bare node. */
export function readNodes(
  root: JsonValue,
  accessors: Accessors,
  warnings: string[],
): Pick<Model, 'nodes' | 'skins'> {
  const [all, meshes, cameras, skins] = ['nodes', 'meshes', 'cameras', 'skins'].map((list) =>
    root.get(list).items(),
  );
  const lights = root.extension(lightsExtension).get('lights').items();
  const { parents, placed } = readHierarchy(root, all);
  const nodes: ModelNode[] = [];
  const indices = new Map<JsonValue | undefined, number>();

  function readContents(json: JsonValue): Partial<ModelNode> {
    const mesh = json.get('mesh').optional?.index(meshes);
    if (mesh !== undefined) {
      const weights = (json.get('weights').optional ?? meshes[mesh].get('weights')).items();
      const unposed = 'not applied: the mesh and its bounds are unposed.';
      if (json.get('skin').optional?.pick(skins)) warnings.push(`Skins are ${unposed}`);
      if (weights.some((weight) => weight.number())) warnings.push(`Morph weights are ${unposed}`);
    }
    return {
      mesh,
      instances: readInstances(json, accessors),
      camera: json.get('camera').optional?.index(cameras),
      light: json.extension(lightsExtension).get('light').optional?.index(lights),
    };
  }

  /** Adds a node if it is new, after any of its ancestors that are. */
  function include(wanted: JsonValue): number {
    const chain: JsonValue[] = [];
    let next: JsonValue | undefined = wanted;
    for (; next && !indices.has(next); next = parents.get(next)) chain.push(next);
    for (const json of chain.reverse()) {
      indices.set(json, nodes.length);
      nodes.push({
        name: json.get('name').string(''),
        parent: indices.get(parents.get(json)),
        ...readTransform(json, warnings),
        ...(placed.has(json) ? readContents(json) : {}),
      });
    }
    return indices.get(wanted) ?? nodes.length - 1;
  }

  for (const json of placed) include(json);
  const readJoint = (reference: JsonValue): number => include(reference.pick(all));
  return {
    nodes,
    skins: skins.map((skin) => ({
      name: skin.get('name').string(''),
      joints: skin.get('joints').items().map(readJoint),
      inverseBindMatrices: new Float32Array(),
    })),
  };
}
