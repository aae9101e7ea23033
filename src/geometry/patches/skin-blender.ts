import type { MeshAttributes } from '../mesh-data.js';
import type { PatchControls } from './patch-mesh.js';

/** Adds up each joint's influence over a patch's control points, and keeps the four greatest. */
export class SkinBlender {
  readonly #joints: Float32Array;
  readonly #sums: Float64Array;

  /** @param shares What each control point of the patch counts for, at the vertex to blend. */
  constructor(
    private readonly controls: PatchControls,
    private readonly shares: Float64Array,
    private readonly out: MeshAttributes,
  ) {
    this.#joints = new Float32Array(shares.length * 4);
    this.#sums = new Float64Array(shares.length * 4);
  }

  blend(patch: number, vertex: number): void {
    const count = this.#gather(patch);
    const joints = this.#joints;
    const sums = this.#sums;
    const outJoints = this.out.joints as Float32Array;
    const outWeights = this.out.weights as Float32Array;
    let total = 0;
    for (let to = vertex * 4; to < vertex * 4 + 4; to++) {
      let best = -1;
      let most = 0;
      for (let slot = 0; slot < count; slot++) {
        // Ties go to the lower joint, so that both sides of a seam keep the same ones.
        const sum = Math.fround(sums[slot]);
        if (sum > most || (sum === most && best >= 0 && joints[slot] < joints[best])) {
          best = slot;
          most = sum;
        }
      }
      outJoints[to] = best < 0 ? 0 : joints[best];
      outWeights[to] = most;
      total += most;
      if (best >= 0) sums[best] = 0;
    }
    for (let to = vertex * 4; total > 0 && to < vertex * 4 + 4; to++) outWeights[to] /= total;
  }

  #gather(patch: number): number {
    const { shares } = this;
    const { indices, attributes } = this.controls;
    const joints = attributes.joints as Float32Array;
    const weights = attributes.weights as Float32Array;
    let count = 0;
    for (let control = 0; control < shares.length; control++) {
      const first = indices[patch * shares.length + control] * 4;
      for (let from = first; from < first + 4; from++) {
        const weight = shares[control] * weights[from];
        if (weight === 0) continue;
        let slot = 0;
        while (slot < count && this.#joints[slot] !== joints[from]) slot++;
        if (slot === count) {
          this.#joints[count] = joints[from];
          this.#sums[count++] = 0;
        }
        this.#sums[slot] += weight;
      }
    }
    return count;
  }
}
