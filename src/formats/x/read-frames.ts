import { checkExpansion } from '../model/check-expansion.js';
import type { ModelNode, ModelTransform } from '../model/model.js';
import { NO_TRANSFORM, readTransform } from './read-transform.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

export interface Hierarchy {
  /** Parents first, with no meshes yet. */
  readonly nodes: readonly ModelNode[];
  /** The first node of each frame, which bones and animations mean. */
  readonly nodeOfFrame: ReadonlyMap<XObject, number>;
  readonly meshOfNode: ReadonlyMap<number, XObject>;
}

interface Frame {
  readonly transform: ModelTransform;
  readonly mesh?: XObject;
  /** Its frames, and any further meshes, since a node holds only one. */
  readonly children: readonly XObject[];
}

/** A top-level frame or mesh that a frame refers to is placed only there. */
export function readFrames(file: XFile): Hierarchy {
  const frames = new Map<XObject, Frame>();
  for (const object of file.all.filter(({ type }) => type === 'Frame')) {
    if (object.numbers.length > 0) throw file.fault(object, 'holds a stray number', 0);
    const meshes = file.within(object, 'Mesh');
    const children = [...meshes.slice(1), ...file.within(object, 'Frame')];
    frames.set(object, { transform: readTransform(file, object), mesh: meshes.at(0), children });
  }
  const held = new Set([...frames.values()].flatMap(({ mesh, children }) => [mesh, ...children]));
  const roots = file.roots.filter(({ type }) => type === 'Frame' || type === 'Mesh');
  const tops = roots.filter((object) => !held.has(object));
  checkExpansion(
    tops,
    (object) => frames.get(object)?.children ?? [],
    file.budget.limits,
    (object) => file.fault(object, 'holds itself'),
  );
  const pending: { object: XObject; parent?: number }[] = tops
    .map((object) => ({ object }))
    .reverse();

  const nodes: ModelNode[] = [];
  const nodeOfFrame = new Map<XObject, number>();
  const meshOfNode = new Map<number, XObject>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { object, parent } = next;
    const { transform, mesh, children } = frames.get(object) ?? {
      transform: NO_TRANSFORM,
      mesh: object,
      children: [],
    };
    const node = nodes.push({ name: object.name, parent, ...transform }) - 1;
    if (mesh) meshOfNode.set(node, mesh);
    if (!nodeOfFrame.has(object)) nodeOfFrame.set(object, node);
    else if (object.type === 'Frame') {
      file.warn(object, 'is placed more than once. Bones and animations move only the first.');
    }
    for (const child of children.toReversed()) pending.push({ object: child, parent: node });
  }
  const unplaced = [...frames.keys()].find((frame) => !nodeOfFrame.has(frame));
  if (unplaced) throw file.fault(unplaced, 'holds itself, or lies outside the hierarchy');
  return { nodes, nodeOfFrame, meshOfNode };
}
