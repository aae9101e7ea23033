import type { Model, ModelNode } from '../model/model.js';

/**
 * The model with each mesh in at most one place, since each place has its own light. Nodes and
 * meshes keep their indices. Copies share their vertices, and GPU instances become child nodes.
 *
 * @param wanted Whether a node's mesh is to be baked. The others stay as they are.
 */
export function separatePlaces(model: Model, wanted: (node: ModelNode) => boolean): Model {
  const [nodes, meshes] = [[...model.nodes], [...model.meshes]];
  const taken = new Set(model.nodes.filter((node) => !wanted(node)).map(({ mesh }) => mesh));
  const ownCopyOf = (mesh: number): number => {
    if (taken.has(mesh)) return meshes.push({ ...meshes[mesh] }) - 1;
    taken.add(mesh);
    return mesh;
  };
  const childrenOf = new Map<number, number[]>();
  model.nodes.forEach((node, parent) => {
    const { mesh, instances, weights, ...bare } = node;
    if (mesh === undefined || !wanted(node)) return;
    if (!instances) {
      nodes[parent] = { ...node, mesh: ownCopyOf(mesh) };
      return;
    }
    nodes[parent] = bare;
    const children = instances.map(
      (instance) =>
        nodes.push({ ...instance, name: '', parent, mesh: ownCopyOf(mesh), weights }) - 1,
    );
    childrenOf.set(parent, children);
  });
  const clips = model.clips.map((clip) => ({
    ...clip,
    tracks: clip.tracks.flatMap((track) => {
      const heirs = track.property === 'weights' ? childrenOf.get(track.node) : undefined;
      return heirs?.map((node) => ({ ...track, node })) ?? track;
    }),
  }));
  return { ...model, nodes, meshes, clips };
}
