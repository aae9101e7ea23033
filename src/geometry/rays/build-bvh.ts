// Dammertz, Hanika and Keller, "Shallow Bounding Volume Hierarchies for Fast SIMD Ray Tracing of
// Incoherent Rays", 2008. There is no SIMD here, but four boxes at a time leave fewer branches.
import { checkTriangles } from '../check-mesh.js';
import type { MeshData } from '../mesh-data.js';
import { buildBinaryTree, halfArea, type BinaryTree } from './binary-tree.js';

/** A mesh's triangles in a tree of boxes. It can be sent to a worker; its layout may change. */
export interface Bvh {
  /** @internal For each of a node's four children, min xyz and max xyz. */
  readonly boxes: Float32Array;
  /**
   * Six numbers for each node. Four are its children: where a node starts in this array, or for a
   * leaf `~(first triangle × 16 + count)`. Two hold a byte for each octant of directions, which
   * lists the children from far to near.
   * @internal
   */
  readonly nodes: Int32Array;
  /** @internal Nine coordinates for each triangle, in the order of the leaves. */
  readonly triangles: Float32Array;
  /** @internal Which face of the mesh each triangle is. */
  readonly faces: Uint32Array;
  /** The largest size of a coordinate. */
  readonly reach: number;
}

const EMPTY_BOX = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
const EMPTY_LEAF = ~0;

/**
 * Prepares a mesh for `intersectMesh` and `hitsMesh`. Build it again if the positions change.
 *
 * @example
 * const bvh = buildBvh(createTorus());
 */
export function buildBvh(mesh: MeshData): Bvh {
  checkTriangles(mesh, 'buildBvh');
  const tree = buildBinaryTree(mesh);
  const most = Math.ceil(tree.nodes.length / 4);
  const boxes = new Float32Array(most * 24);
  const nodes = new Int32Array(most * 6);
  let length = 0;

  function addNode(root: number): number {
    const node = length;
    length += 6;
    const children = chooseChildren(tree, root);
    for (let octant = 0; octant < 8; octant++) {
      // Unused children stay at the near end.
      const order = listChildren(
        tree,
        children,
        root,
        octant,
        0b11_10_01_00 >> (children.length * 2),
      );
      nodes[node + 4 + (octant >> 2)] |= order << ((octant & 3) * 8);
    }
    for (let slot = 0; slot < 4; slot++) {
      const child = children.at(slot);
      const box = child === undefined ? EMPTY_BOX : tree.boxes.subarray(child * 6, child * 6 + 6);
      boxes.set(box, node * 4 + slot * 6);
      if (child === undefined) nodes[node + slot] = EMPTY_LEAF;
      else if (isBranch(tree, child)) nodes[node + slot] = addNode(child);
      else nodes[node + slot] = ~(tree.nodes[child * 2] * 16 + (tree.nodes[child * 2 + 1] >> 2));
    }
    return node;
  }

  if (tree.faces.length) addNode(0);
  return {
    boxes: boxes.slice(0, length * 4),
    nodes: nodes.slice(0, length),
    triangles: tree.triangles,
    faces: tree.faces,
    reach: Math.max(0, ...tree.boxes.subarray(0, 6).map(Math.abs)),
  };
}

/** Opens the largest branch, until there are four children or only leaves. */
function chooseChildren(tree: BinaryTree, root: number): number[] {
  const children = [root];
  while (children.length < 4) {
    const areas = children.map((one) => (isBranch(tree, one) ? halfArea(tree.boxes, one) : -1));
    const largest = areas.indexOf(Math.max(...areas));
    if (areas[largest] < 0) break;
    children.splice(largest, 1, children[largest] + 1, tree.nodes[children[largest] * 2]);
  }
  return children;
}

/** Shifts the slots of the children under `node` into `order`, from near to far. */
function listChildren(
  tree: BinaryTree,
  children: readonly number[],
  node: number,
  octant: number,
  order: number,
): number {
  if (children.includes(node)) return (order << 2) | children.indexOf(node);
  const backwards = (octant >> (tree.nodes[node * 2 + 1] - 1)) & 1;
  const near = backwards ? tree.nodes[node * 2] : node + 1;
  const far = backwards ? node + 1 : tree.nodes[node * 2];
  return listChildren(
    tree,
    children,
    far,
    octant,
    listChildren(tree, children, near, octant, order),
  );
}

function isBranch(tree: BinaryTree, node: number): boolean {
  return tree.nodes[node * 2 + 1] < 4;
}
