import { VisibleArea } from '../../math/visible-area.js';
import type { Box } from './box.js';

const IDENTITY = /* @__PURE__ */ Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

/** What a batch shows of the plane: a box, and within it, if the view is turned, a parallelogram. */
export class Sight {
  readonly area = new VisibleArea();
  /** False under perspective, when everything may be in view. */
  bounded = true;
  /** The result of `sweep`. */
  from = 0;
  to = 0;
  /** For each axis of the screen: the factors of x and y, the constant, and the screen's length. */
  readonly #axes = new Float64Array(8);

  set(transform: ArrayLike<number> = IDENTITY, width: number, height: number): void {
    this.area.set(transform, width, height);
    this.bounded = Number.isFinite(this.area.right - this.area.left);
    for (let axis = 0; axis < 2; axis++) {
      this.#axes[axis * 4] = transform[axis] / transform[15];
      this.#axes[axis * 4 + 1] = transform[4 + axis] / transform[15];
      this.#axes[axis * 4 + 2] = transform[12 + axis] / transform[15];
      this.#axes[axis * 4 + 3] = axis === 0 ? width : height;
    }
  }

  /**
   * Finds `from` and `to`: how far to the right a box can be moved and be partly in view.
   * Returns false if there is no such place.
   */
  sweep({ left, top, right, bottom }: Box): boolean {
    const { area } = this;
    if (bottom <= area.top || top >= area.bottom) return false;
    let from = area.left - right;
    let to = area.right - left;
    for (let at = 0; at < 8 && this.bounded; at += 4) {
      const perX = this.#axes[at];
      const perY = this.#axes[at + 1];
      if (perX === 0) continue;
      const center = (perX * (left + right) + perY * (top + bottom)) / 2 + this.#axes[at + 2];
      const reach = (Math.abs(perX) * (right - left) + Math.abs(perY) * (bottom - top)) / 2;
      const enters = (-reach - center) / perX;
      const leaves = (this.#axes[at + 3] + reach - center) / perX;
      from = Math.max(from, Math.min(enters, leaves));
      to = Math.min(to, Math.max(enters, leaves));
    }
    this.from = from;
    this.to = to;
    return from < to;
  }
}
