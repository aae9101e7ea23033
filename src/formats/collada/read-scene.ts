import type { Model, ModelCamera, ModelLight, ModelNode } from '../model/model.js';
import type { XmlElement } from '../xml/xml-element.js';
import { IDENTITY } from './affine.js';
import { buildHierarchy } from './build-hierarchy.js';
import type { ColladaFile } from './collada-file.js';
import { remember, SharedList } from './collections.js';
import type { MaterialLibrary } from './material-library.js';
import { MeshLibrary } from './mesh-library.js';
import type { NodeTransform } from './node-transform.js';
import { placeNodes, type Placement } from './place-nodes.js';
import { readCamera } from './read-camera.js';
import { readLight } from './read-light.js';
import { readSpace } from './read-space.js';
import { SkinLibrary } from './skin-library.js';
import { decomposeAfter, UNMOVED } from './steady-transforms.js';

/** The nodes that an animation moves, by the `<node>` or the `<source>` of weights that it aims at. */
export interface Movables {
  readonly transforms: Map<XmlElement, { transform: NodeTransform; nodes: number[] }>;
  readonly morphs: Map<XmlElement, { weights: readonly number[]; nodes: number[] }>;
}

type Scene = Pick<Model, 'nodes' | 'meshes' | 'skins' | 'cameras' | 'lights'> & {
  movables: Movables;
};

export function readScene(
  file: ColladaFile,
  materials: MaterialLibrary,
  animated: ReadonlySet<XmlElement>,
): Scene {
  const space = readSpace(file);
  const placements = placeNodes(file);
  const hierarchy = buildHierarchy(file, space, placements, animated);
  const { nodes, placed } = hierarchy;
  const meshes = new MeshLibrary(file, space, materials);
  const skins = new SkinLibrary(file, space, hierarchy, placements);
  const cameras = new SharedList<XmlElement, ModelCamera>();
  const lights = new SharedList<XmlElement, ModelLight>();
  const movables: Movables = { transforms: new Map(), morphs: new Map() };

  /** A node holds one of each kind. Any more go on children, as does what needs axes of its own. */
  function attach(
    node: number,
    kind: 'mesh' | 'camera' | 'light',
    held: Partial<ModelNode>,
    turn = UNMOVED,
  ): number {
    if (nodes[node][kind] !== undefined || turn !== UNMOVED) {
      return nodes.push({ ...turn, name: '', parent: node, ...held }) - 1;
    }
    nodes[node] = { ...nodes[node], ...held };
    return node;
  }

  function attachMesh(instance: XmlElement, holder: Placement): void {
    const bound = meshes.meshOf(instance);
    if (!bound) return;
    const { skin, morph } = bound.shape;
    const node = attach(placed[holder.index].node, 'mesh', {
      mesh: bound.mesh,
      ...(skin && { skin: skins.indexOf(skin, instance, holder) }),
      ...(morph?.weights.length && { weights: morph.weights }),
    });
    if (!morph?.weights.length) return;
    const { weightSource, weights } = morph;
    remember(movables.morphs, weightSource, () => ({ weights, nodes: [] })).nodes.push(node);
  }

  function attachAimed(instance: XmlElement, holder: Placement, kind: 'camera' | 'light'): void {
    const element = file.followOrWarn(instance, 'url', kind);
    if (!element) return;
    const index =
      kind === 'camera'
        ? cameras.indexOf(element, () => readCamera(file, element, space.metres))
        : lights.indexOf(element, () => readLight(file, element, space.metres));
    const { node, transform } = placed[holder.index];
    const turn = transform.frame === IDENTITY ? UNMOVED : decomposeAfter(transform.frame, UNMOVED);
    if (index !== undefined) attach(node, kind, { [kind]: index }, turn);
  }

  for (const placement of placements) {
    const { node, transform } = placed[placement.index];
    remember(movables.transforms, placement.element, () => ({ transform, nodes: [] })).nodes.push(
      node,
    );
    for (const child of placement.element.children) {
      if (/^instance_(geometry|controller)$/.test(child.name)) attachMesh(child, placement);
      else if (child.name === 'instance_camera') attachAimed(child, placement, 'camera');
      else if (child.name === 'instance_light') attachAimed(child, placement, 'light');
    }
  }
  return {
    nodes,
    meshes: meshes.meshes.items,
    skins: skins.skins.items,
    cameras: cameras.items,
    lights: lights.items,
    movables,
  };
}
