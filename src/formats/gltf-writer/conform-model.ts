import type { Model, ModelMesh, ModelNode, ModelPart } from '../model/model.js';

const BARE: ModelNode = {
  name: '',
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
};

/**
 * Rearranges what glTF cannot say into what it can, so that the model looks the same. Nodes keep
 * their indices, and new ones come last, even if they are parents.
 */
export function conformModel(model: Model): Model {
  return conformSkins(dropEmptyMeshes(separateUnbentParts(model)));
}

/** Every primitive of a skinned mesh must have joints. */
function separateUnbentParts(model: Model): Model {
  const [nodes, meshes, clips] = [[...model.nodes], [...model.meshes], [...model.clips]];
  const bends = ({ data }: ModelPart): boolean => !!data.attributes.joints;
  model.nodes.forEach((node, index) => {
    if (node.skin === undefined || node.mesh === undefined) return;
    const mesh = meshes[node.mesh];
    if (mesh.parts.every(bends)) return;
    const meshOf = (bent: boolean): number =>
      meshes.push({ ...mesh, parts: mesh.parts.filter((part) => bends(part) === bent) }) - 1;
    nodes[index] = { ...node, mesh: meshOf(true) };
    const added = nodes.push({ ...BARE, mesh: meshOf(false), weights: node.weights }) - 1;
    clips.forEach((clip, at) => {
      const morphs = clip.tracks.filter(
        (track) => track.node === index && track.property === 'weights',
      );
      clips[at] = {
        ...clip,
        tracks: [...clip.tracks, ...morphs.map((track) => ({ ...track, node: added }))],
      };
    });
  });
  return { ...model, nodes, meshes, clips };
}

function dropEmptyMeshes(model: Model): Model {
  const meshes: ModelMesh[] = [];
  const renumbered = model.meshes.map((mesh) => {
    const parts = mesh.parts.filter(({ data }) => data.indices.length > 0);
    return parts.length > 0 ? meshes.push({ ...mesh, parts }) - 1 : undefined;
  });
  const nodes = model.nodes.map((node) => {
    const mesh =
      node.mesh === undefined || node.instances?.length === 0 ? undefined : renumbered[node.mesh];
    if (mesh !== undefined) return { ...node, mesh };
    return { ...node, mesh, skin: undefined, weights: undefined, instances: undefined };
  });
  return { ...model, nodes, meshes };
}

/** A skin's joints must be different nodes, under one root. */
function conformSkins(model: Model): Model {
  const nodes = [...model.nodes];
  const rootOf: number[] = [];
  nodes.forEach(({ parent }, index) => rootOf.push(parent === undefined ? index : rootOf[parent]));
  const skins = model.skins.map((skin) => {
    const seen = new Set<number>();
    const joints = skin.joints.map((joint) => {
      if (seen.has(joint)) return nodes.push({ ...BARE, parent: joint }) - 1;
      seen.add(joint);
      return joint;
    });
    return { ...skin, joints };
  });
  if (
    model.skins.every(({ joints }) => joints.every((joint) => rootOf[joint] === rootOf[joints[0]]))
  ) {
    return { ...model, nodes, skins };
  }
  const rooted = nodes.map((node) => ({ ...node, parent: node.parent ?? nodes.length }));
  return { ...model, nodes: [...rooted, BARE], skins };
}
