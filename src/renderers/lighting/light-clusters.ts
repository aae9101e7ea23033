import type { View } from '../meshes/view.js';
import { CLUSTERS_PER_AXIS as CUTS, LIGHT_WORDS, RANGE_WORD } from './light-layout.js';
import type { VisibleLights } from './visible-lights.js';

/**
 * Sorts point and spot lights into the clusters of a view. Each column, row and slice has a bit for
 * each light, and a cluster's lights are those in all three of its own. So the work grows with 3 ×
 * 32 rather than 32³, and no cluster can overflow.
 */
export class LightClusters {
  /** The slices span the depths that lights reach, and are thinner near the camera. */
  nearest = NaN;
  depthScale = NaN;
  /** Each light in the view's space: across, up, ahead and range. */
  #spheres = new Float64Array(0);
  /** The least and the most of one light along one axis, from 0 to 1. */
  readonly #span = new Float64Array(2);

  static wordsFor({ count, directional }: VisibleLights): number {
    return (count - directional + 31) >> 5;
  }

  /** Writes `3 × CLUSTERS_PER_AXIS × wordsFor(lights)` words at `start`. */
  write(view: View, lights: VisibleLights, masks: Int32Array, start: number): void {
    const words = LightClusters.wordsFor(lights);
    masks.fill(0, start, start + 3 * CUTS * words);
    this.#intoView(view, lights);
    const span = this.#span;
    for (let light = 0; light < lights.count - lights.directional; light++) {
      for (let axis = 0; axis < 3; axis++) {
        if (axis === 2) this.#spanInDepth(light * 4);
        else this.#spanOnScreen(view, light * 4, axis);
        // A little wider, for the shader's rounding.
        const first = Math.min(Math.max(span[0] * CUTS - 0.01, 0), CUTS - 1) | 0;
        const last = Math.min(Math.max(span[1] * CUTS + 0.01, 0), CUTS - 1) | 0;
        for (let cut = first; cut <= last; cut++) {
          masks[start + (axis * CUTS + cut) * words + (light >> 5)] |= 1 << light;
        }
      }
    }
  }

  #intoView(
    { view, lensWindow, near, far }: View,
    { rows, count, directional }: VisibleLights,
  ): void {
    if (this.#spheres.length < count * 4) this.#spheres = new Float64Array(count * 8);
    const spheres = this.#spheres;
    // Not in variables, which V8 would box at each turn of the loop.
    const reach = this.#span;
    reach[0] = Infinity;
    reach[1] = -Infinity;
    for (
      let at = 0, row = directional * LIGHT_WORDS;
      row < count * LIGHT_WORDS;
      row += LIGHT_WORDS
    ) {
      for (let axis = 0; axis < 3; axis++) {
        spheres[at + axis] =
          view[axis] * rows[row] +
          view[axis + 4] * rows[row + 1] +
          view[axis + 8] * rows[row + 2] +
          view[axis + 12];
      }
      const depth = (spheres[at + 2] *= lensWindow.forward);
      const range = (spheres[at + 3] = rows[row + RANGE_WORD]);
      at += 4;
      if (range === Infinity) continue;
      reach[0] = Math.min(reach[0], depth - range);
      reach[1] = Math.max(reach[1], depth + range);
    }
    const any = reach[1] > reach[0];
    this.nearest = any ? Math.max(reach[0], near) : 0;
    this.depthScale = any ? 1 / Math.max(Math.min(reach[1], far) - this.nearest, 1e-6) : 1;
  }

  #spanInDepth(at: number): void {
    const depth = this.#spheres[at + 2] - this.nearest;
    const range = this.#spheres[at + 3];
    this.#span[0] = Math.sqrt(Math.max(depth - range, 0) * this.depthScale);
    this.#span[1] = Math.sqrt(Math.max(depth + range, 0) * this.depthScale);
  }

  #spanOnScreen({ lensWindow }: View, at: number, axis: number): void {
    const offset = this.#spheres[at + axis];
    const depth = this.#spheres[at + 2];
    const range = this.#spheres[at + 3];
    let least = offset - range;
    let most = offset + range;
    if (lensWindow.perspective) {
      // The slopes of the two lines from the eye that touch the sphere. One that does not lead
      // ahead sets no limit, and from inside the sphere `reach` is NaN, so that neither does.
      const reach = Math.sqrt(offset * offset + depth * depth - range * range);
      const leastAhead = depth * reach + offset * range;
      const mostAhead = depth * reach - offset * range;
      least = leastAhead > 0 ? (offset * reach - depth * range) / leastAhead : -Infinity;
      most = mostAhead > 0 ? (offset * reach + depth * range) / mostAhead : Infinity;
    }
    const low = axis ? lensWindow.bottom : lensWindow.left;
    const size = (axis ? lensWindow.top : lensWindow.right) - low;
    this.#span[0] = ((size > 0 ? least : most) - low) / size;
    this.#span[1] = ((size > 0 ? most : least) - low) / size;
  }
}
