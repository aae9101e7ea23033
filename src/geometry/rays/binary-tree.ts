// Wald, "On fast Construction of SAH-based Bounding Volume Hierarchies", 2007.
import type { MeshData } from '../mesh-data.js';

/** A mesh's triangles in a tree of boxes, each of which holds two. */
export interface BinaryTree {
  /** For each node, min xyz and max xyz. */
  readonly boxes: Float32Array;
  /**
   * Two numbers for each node. A leaf has its first triangle and its count × 4. A branch has its
   * second child and its axis + 1; its first child is the next node.
   */
  readonly nodes: Uint32Array;
  /** Nine coordinates for each triangle, in the order of the leaves. */
  readonly triangles: Float32Array;
  /** Which face of the mesh each triangle is. */
  readonly faces: Uint32Array;
}

/** No tree is deeper, because below half of this depth every split is into halves. */
export const MAX_DEPTH = 64;
const BINS = 16;
const MAX_LEAF_SIZE = 8;
/** The cost of visiting two children, in triangle tests. */
const BRANCH_COST = 2;

export function buildBinaryTree(mesh: MeshData): BinaryTree {
  return new TreeBuilder(mesh).build();
}

class TreeBuilder {
  readonly #mesh: MeshData;
  readonly #faces: Uint32Array;
  readonly #faceBoxes: Float32Array;
  readonly #boxes: Float32Array;
  readonly #nodes: Uint32Array;
  #nodeCount = 0;
  readonly #binBoxes = new Float32Array(BINS * 6);
  readonly #binCounts = new Uint32Array(BINS);
  readonly #costsAbove = new Float64Array(BINS);
  readonly #sweptBox = new Float32Array(6);

  constructor(mesh: MeshData) {
    const faceCount = mesh.indices.length / 3;
    this.#mesh = mesh;
    this.#faces = new Uint32Array(faceCount).map((_, face) => face);
    this.#faceBoxes = new Float32Array(faceCount * 6);
    this.#boxes = new Float32Array(faceCount * 2 * 6);
    this.#nodes = new Uint32Array(faceCount * 2 * 2);
  }

  build(): BinaryTree {
    const { indices, attributes } = this.#mesh;
    const faces = this.#faces;
    const coordinate = (corner: number, axis: number) =>
      attributes.position[indices[corner] * 3 + axis];
    for (const face of faces) {
      for (let axis = 0; axis < 3; axis++) {
        const a = coordinate(face * 3, axis);
        const b = coordinate(face * 3 + 1, axis);
        const c = coordinate(face * 3 + 2, axis);
        this.#faceBoxes[face * 6 + axis] = Math.min(a, b, c);
        this.#faceBoxes[face * 6 + 3 + axis] = Math.max(a, b, c);
      }
    }
    if (faces.length) this.#addNode(0, faces.length, 0);
    const triangles = new Float32Array(faces.length * 9);
    faces.forEach((face, triangle) => {
      for (let part = 0; part < 9; part++) {
        triangles[triangle * 9 + part] = coordinate(face * 3 + Math.floor(part / 3), part % 3);
      }
    });
    return {
      boxes: this.#boxes.subarray(0, this.#nodeCount * 6),
      nodes: this.#nodes.subarray(0, this.#nodeCount * 2),
      triangles,
      faces,
    };
  }

  #addNode(start: number, end: number, depth: number): number {
    const node = this.#nodeCount++;
    const count = end - start;
    empty(this.#boxes, node);
    for (let at = start; at < end; at++) grow(this.#boxes, node, this.#faceBoxes, this.#faces[at]);

    const split = count > 2 && depth < MAX_DEPTH / 2 ? this.#bestSplit(start, end) : undefined;
    const pays = split && split.cost < (count - BRANCH_COST) * halfArea(this.#boxes, node);
    if (count <= MAX_LEAF_SIZE && !pays) {
      this.#nodes[node * 2] = start;
      this.#nodes[node * 2 + 1] = count * 4;
      return node;
    }
    const middle = split ? this.#partition(start, end, split) : start + (count >>> 1);
    this.#addNode(start, middle, depth + 1);
    this.#nodes[node * 2] = this.#addNode(middle, end, depth + 1);
    this.#nodes[node * 2 + 1] = (split?.axis ?? 0) + 1;
    return node;
  }

  /** Nothing, if all the faces have one centre. */
  #bestSplit(start: number, end: number): Split | undefined {
    let best: Split | undefined;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = start; at < end; at++) {
        const center = this.#center(at, axis);
        if (center < low) low = center;
        if (center > high) high = center;
      }
      if (low === high) continue;
      // Just short of the last bin's end, so that the highest centre falls in it.
      const split = {
        axis,
        low,
        binsPerUnit: (BINS - 1e-6) / (high - low),
        bin: 0,
        cost: Infinity,
      };
      this.#fillBins(start, end, split);
      this.#chooseBin(split);
      if (!best || split.cost < best.cost) best = split;
    }
    return best;
  }

  #fillBins(start: number, end: number, split: Split): void {
    this.#binCounts.fill(0);
    for (let bin = 0; bin < BINS; bin++) empty(this.#binBoxes, bin);
    for (let at = start; at < end; at++) {
      const bin = this.#binOf(at, split);
      this.#binCounts[bin]++;
      grow(this.#binBoxes, bin, this.#faceBoxes, this.#faces[at]);
    }
  }

  /** The first and last bins are never empty, so neither is a side. */
  #chooseBin(split: Split): void {
    const swept = this.#sweptBox;
    empty(swept, 0);
    for (let bin = BINS - 1, count = 0; bin > 0; bin--) {
      if (this.#binCounts[bin]) grow(swept, 0, this.#binBoxes, bin);
      count += this.#binCounts[bin];
      this.#costsAbove[bin - 1] = count * halfArea(swept, 0);
    }
    empty(swept, 0);
    for (let bin = 0, count = 0; bin < BINS - 1; bin++) {
      if (!this.#binCounts[bin]) continue;
      grow(swept, 0, this.#binBoxes, bin);
      count += this.#binCounts[bin];
      const cost = count * halfArea(swept, 0) + this.#costsAbove[bin];
      if (cost < split.cost) {
        split.cost = cost;
        split.bin = bin;
      }
    }
  }

  #partition(start: number, end: number, split: Split): number {
    const faces = this.#faces;
    let middle = start;
    for (let at = start; at < end; at++) {
      if (this.#binOf(at, split) > split.bin) continue;
      const face = faces[at];
      faces[at] = faces[middle];
      faces[middle++] = face;
    }
    return middle;
  }

  #center(at: number, axis: number): number {
    const min = this.#faces[at] * 6 + axis;
    return (this.#faceBoxes[min] + this.#faceBoxes[min + 3]) / 2;
  }

  #binOf(at: number, { axis, low, binsPerUnit }: Split): number {
    return Math.floor((this.#center(at, axis) - low) * binsPerUnit);
  }
}

interface Split {
  readonly axis: number;
  readonly low: number;
  readonly binsPerUnit: number;
  /** The last bin of the lower side. */
  bin: number;
  cost: number;
}

function empty(boxes: Float32Array, box: number): void {
  for (let at = box * 6; at < box * 6 + 3; at++) {
    boxes[at] = Infinity;
    boxes[at + 3] = -Infinity;
  }
}

function grow(boxes: Float32Array, box: number, others: Float32Array, other: number): void {
  for (let to = box * 6, from = other * 6; to < box * 6 + 3; to++, from++) {
    if (others[from] < boxes[to]) boxes[to] = others[from];
    if (others[from + 3] > boxes[to + 3]) boxes[to + 3] = others[from + 3];
  }
}

export function halfArea(boxes: Float32Array, box: number): number {
  const x = boxes[box * 6 + 3] - boxes[box * 6];
  const y = boxes[box * 6 + 4] - boxes[box * 6 + 1];
  const z = boxes[box * 6 + 5] - boxes[box * 6 + 2];
  return x * y + y * z + z * x;
}
