import { grown } from '../../math/grown.js';

/** Points, each x, y and depth, in an array that is reused. */
export class Path {
  values = new Float64Array(96);
  count = 0;
  /** Whether the last point joins the first. */
  closed = false;

  /** Adds a point to be filled in, and returns its offset. `values` may be new afterwards. */
  add(): number {
    const at = this.count++ * 3;
    if (at === this.values.length) this.values = grown(this.values, at * 2);
    return at;
  }

  /** Drops each point that is where the one before it is, since it gives no direction. */
  dropRepeats(): void {
    const { values } = this;
    let kept = Math.min(this.count, 1) * 3;
    for (let at = 3; at < this.count * 3; at += 3) {
      if (this.#same(at, kept - 3)) continue;
      for (let axis = 0; axis < 3; axis++) values[kept++] = values[at + axis];
    }
    if (this.closed && kept > 3 && this.#same(0, kept - 3)) kept -= 3;
    this.count = kept / 3;
  }

  #same(a: number, b: number): boolean {
    const { values } = this;
    const x = values[a] - values[b];
    const y = values[a + 1] - values[b + 1];
    return x * x + y * y < 1e-18;
  }
}
