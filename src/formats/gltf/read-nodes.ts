import type { Model, ModelMesh, ModelNode } from '../model/model.js';
import { extensionOf } from './extensions.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from '../json/json-value.js';
import type { ClipTargets } from './read-clips.js';
import { readHierarchy } from './read-hierarchy.js';
import { lightsExtension } from './read-light.js';
import { readMorphWeights } from './read-morphs.js';
import { readSkin, readSkinIndex } from './read-skin.js';
import { readInstances, readTransform } from './read-transforms.js';

/** Reads the default scene's nodes, and the skins. A joint from elsewhere comes as a bare node. */
export function readNodes(
  root: JsonValue,
  accessors: Accessors,
  meshes: readonly ModelMesh[],
  warnings: string[],
): ClipTargets & Pick<Model, 'skins'> {
  const [all, fileMeshes, cameras, skins] = ['nodes', 'meshes', 'cameras', 'skins'].map((list) =>
    root.get(list).items(),
  );
  const lights = extensionOf(root, lightsExtension).get('lights').items();
  const { budget } = accessors;
  const jointCounts = skins.map((skin) => skin.get('joints').items().length);
  budget.objects(all.length, 'nodes');
  for (const count of jointCounts) budget.objects(count, 'joints');
  const { parents, placed } = readHierarchy(root, all);
  const nodes: ModelNode[] = [];
  const indices = new Map<JsonValue | undefined, number>();

  function readMeshUse(json: JsonValue): Partial<ModelNode> {
    const mesh = json.get('mesh').optional?.index(meshes);
    if (mesh === undefined) return {};
    const { parts, targets } = meshes[mesh];
    budget.objects(parts.length, 'placed primitives');
    const weights = targets && readMorphWeights(json, fileMeshes[mesh], targets, budget, warnings);
    const skin = readSkinIndex(json, meshes[mesh], jointCounts, warnings);
    const instances = readInstances(json, accessors);
    if (skin === undefined) return { mesh, weights, instances };
    if (instances) warnings.push(`${json.path} has a skin, so its instances are ignored.`);
    return { mesh, weights, skin };
  }

  function readContents(json: JsonValue): Partial<ModelNode> {
    return {
      ...readMeshUse(json),
      camera: json.get('camera').optional?.index(cameras),
      light: extensionOf(json, lightsExtension).get('light').optional?.index(lights),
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
    skins: skins.map((skin) => readSkin(skin, accessors, readJoint)),
    // After the skins, which may add nodes.
    nodeIndices: all.map((json) => indices.get(json)),
  };
}
