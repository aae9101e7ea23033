import type { Model, ModelSkin, ModelTransform } from '../model/model.js';
import type { GltfBuilder, GltfObject } from './gltf-builder.js';
import { clamp } from './legal-values.js';

/** Writes the scene, its nodes and their skins. */
export function writeNodes(gltf: GltfBuilder, { nodes, skins }: Model): void {
  const roots: number[] = [];
  const children = nodes.map((): number[] => []);
  nodes.forEach(({ parent }, index) =>
    (parent === undefined ? roots : children[parent]).push(index),
  );
  const unless = (values: readonly number[], usual: number[]): readonly number[] | undefined =>
    values.every((value, at) => value === usual[at]) ? undefined : values;

  nodes.forEach((node, index) => {
    const { mesh, skin, camera, light, instances, weights } = node;
    const json = {
      name: node.name || undefined,
      children: children[index].length > 0 ? children[index] : undefined,
      translation: unless(node.translation, [0, 0, 0]),
      rotation: unless(
        node.rotation.map((value) => clamp(value, -1)),
        [0, 0, 0, 1],
      ),
      scale: unless(node.scale, [1, 1, 1]),
      weights: weights?.length ? weights : undefined,
      ...{ mesh, skin, camera },
    };
    if (light !== undefined) gltf.extend(json, 'KHR_lights_punctual', { light });
    if (instances) {
      const attributes = instanceAttributes(gltf, instances);
      gltf.extend(json, 'EXT_mesh_gpu_instancing', { attributes }, { required: true });
    }
    gltf.add('nodes', json);
  });
  gltf.json.scene = gltf.add('scenes', { nodes: roots.length > 0 ? roots : undefined });
  for (const skin of skins) gltf.add('skins', skinJson(gltf, skin));
}

function instanceAttributes(gltf: GltfBuilder, instances: readonly ModelTransform[]): GltfObject {
  const write = (property: keyof ModelTransform, size: number): number =>
    gltf.addAccessor(Float32Array.from(instances.flatMap((instance) => instance[property])), size);
  return {
    TRANSLATION: write('translation', 3),
    ROTATION: write('rotation', 4),
    SCALE: write('scale', 3),
  };
}

function skinJson(gltf: GltfBuilder, { name, joints, inverseBindMatrices }: ModelSkin): GltfObject {
  // The last row must be exactly 0, 0, 0, 1.
  const affine = inverseBindMatrices.map((value, at) =>
    at % 4 < 3 ? value : Number(at % 16 === 15),
  );
  return { name: name || undefined, joints, inverseBindMatrices: gltf.addAccessor(affine, 16) };
}
