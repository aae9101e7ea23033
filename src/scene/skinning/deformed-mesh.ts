import { deformMesh } from '../../geometry/deform-mesh.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { isMirror, ROWS_SIZE } from '../../math/affine-rows.js';
import { MATRIX_SIZE } from '../../math/transform.js';
import { BOX_SIZE } from '../meshes/batches.js';
import type { MeshInstance } from '../meshes/mesh-instance.js';
import { RECORD_WORDS, type ObjectRecords } from '../meshes/object-records.js';
import { BONE_BOX_SIZE, type DeformShape } from './deform-shape.js';
import type { Morphs } from './morphs.js';
import type { Palette } from './palette.js';
import type { Skin } from './skin.js';

/** Each part of the deformations starts with a row that says how long it is. */
export const HEADER_WORDS = 4;

/** One instance of a mesh that bends or morphs. */
export class DeformedMesh {
  /** What its place among the deformations was chosen for. */
  palette!: Palette;
  space = 0;
  influences = 4;
  /** Where its morph header is, in words. A row of index and weight follows for each target shown. */
  at = 0;
  /** Whether its bones turn it inside out, going by one of them. */
  #mirrored = false;
  /** In the mesh's space. */
  readonly #box = new Float32Array(BOX_SIZE);
  readonly #reach = new Float32Array(3);
  readonly #weights: Float64Array;
  #posed: MeshData | undefined;

  constructor(
    readonly slot: number,
    readonly instance: MeshInstance,
    readonly shape: DeformShape,
    readonly skin: Skin | undefined,
    readonly morphs: Morphs | undefined,
  ) {
    this.#weights = new Float64Array(
      Math.min(shape.morphReach.length / 3, morphs?.weights.length ?? 0),
    );
  }

  get words(): number {
    return HEADER_WORDS + this.#weights.length * 4;
  }

  morphsChanged(): boolean {
    const known = this.#weights;
    for (let target = 0; target < known.length; target++) {
      if (known[target] !== this.morphs?.weights[target]) return true;
    }
    return false;
  }

  /** Writes its header and morph weights, and bounds it by those and by its palette. */
  write(rows: Float32Array): void {
    const known = this.#weights;
    const reach = this.#reach.fill(0);
    const { morphReach } = this.shape;
    const { at, morphs } = this;
    let shown = 0;
    for (let target = 0; morphs && target < known.length; target++) {
      const weight = (known[target] = morphs.weights[target]);
      if (!weight) continue;
      rows[at + ++shown * 4] = target;
      rows[at + shown * 4 + 1] = weight;
      for (let axis = 0; axis < 3; axis++) {
        reach[axis] += Math.abs(weight) * morphReach[target * 3 + axis];
      }
    }
    rows[at] = shown;
    rows[at + 1] = this.influences;
    this.#bound(rows);
    const bone = Math.min(this.shape.boneBoxes[0], this.palette.count) | 0;
    this.#mirrored = isMirror(rows, this.palette.at + HEADER_WORDS + bone * ROWS_SIZE);
    this.#posed = undefined;
  }

  /** Replaces the box and the winding that the table found for the mesh at rest. */
  place({ records, boxes, lanes }: ObjectRecords): void {
    const mirrored = isMirror(records, this.slot * RECORD_WORDS) !== this.#mirrored;
    lanes[this.slot] = (lanes[this.slot] & ~1) | +mirrored;
    const box = this.#box;
    for (let row = 0; row < 3; row++) {
      const from = this.slot * RECORD_WORDS + row * 4;
      const x = records[from];
      const y = records[from + 1];
      const z = records[from + 2];
      const to = this.slot * BOX_SIZE + row;
      boxes[to] = x * box[0] + y * box[1] + z * box[2] + records[from + 3];
      boxes[to + 3] = Math.abs(x) * box[3] + Math.abs(y) * box[4] + Math.abs(z) * box[5];
    }
  }

  /** The mesh as it is posed now, worked out on the CPU. It is the same object until that changes. */
  posed(rows: Float32Array): MeshData {
    if (this.#posed) return this.#posed;
    const { at, count } = this.palette;
    const bones = Float32Array.from({ length: count * MATRIX_SIZE }, (_, index) => {
      const [bone, column, row] = [index >> 4, (index >> 2) & 3, index & 3];
      return row < 3
        ? rows[at + HEADER_WORDS + bone * ROWS_SIZE + row * 4 + column]
        : +(column === 3);
    });
    const influences = this.influences as 1 | 2 | 4;
    const posed = deformMesh(this.instance.mesh.data, {
      bones,
      influences,
      morphWeights: this.#weights,
    });
    return (this.#posed = this.#mirrored ? turnedOver(posed) : posed);
  }

  /**
   * A vertex is a mean of where its bones would each put it, so it lies within all their boxes.
   * With some of its bones left out, it is drawn towards the origin.
   */
  // prettier-ignore
  #bound(rows: Float32Array): void {
    const { boneBoxes } = this.shape;
    const { at, count } = this.palette;
    const reachX = this.#reach[0], reachY = this.#reach[1], reachZ = this.#reach[2];
    const start = this.influences < 4 ? 0 : 1e30;
    let left = start, bottom = start, back = start, right = -start, top = -start, front = -start;
    for (let from = 0; from < boneBoxes.length; from += BONE_BOX_SIZE) {
      const bone = boneBoxes[from] | 0;
      const row = at + HEADER_WORDS + (bone < count ? bone : count) * ROWS_SIZE;
      const x = boneBoxes[from + 1], halfX = boneBoxes[from + 4] + reachX;
      const y = boneBoxes[from + 2], halfY = boneBoxes[from + 5] + reachY;
      const z = boneBoxes[from + 3], halfZ = boneBoxes[from + 6] + reachZ;

      let a = rows[row], b = rows[row + 1], c = rows[row + 2];
      let centre = a * x + b * y + c * z + rows[row + 3];
      let half = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
      if (centre - half < left) left = centre - half;
      if (centre + half > right) right = centre + half;

      a = rows[row + 4]; b = rows[row + 5]; c = rows[row + 6];
      centre = a * x + b * y + c * z + rows[row + 7];
      half = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
      if (centre - half < bottom) bottom = centre - half;
      if (centre + half > top) top = centre + half;

      a = rows[row + 8]; b = rows[row + 9]; c = rows[row + 10];
      centre = a * x + b * y + c * z + rows[row + 11];
      half = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
      if (centre - half < back) back = centre - half;
      if (centre + half > front) front = centre + half;
    }
    const box = this.#box;
    const { margin } = this.instance.mesh;
    box[0] = (right + left) / 2; box[3] = (right - left) / 2 + margin;
    box[1] = (top + bottom) / 2; box[4] = (top - bottom) / 2 + margin;
    box[2] = (front + back) / 2; box[5] = (front - back) / 2 + margin;
  }
}

/** With the last two corners of each triangle swapped, so that its front is the side that is drawn. */
function turnedOver(mesh: MeshData): MeshData {
  const { indices, topology = 'triangles' } = mesh;
  if (topology !== 'triangles') return mesh;
  return { ...mesh, indices: indices.map((_, at) => indices[at + [0, 1, -1][at % 3]]) };
}
