// Liang and Barsky, "A New Concept and Method for Line Clipping", 1984.
import type { VisibleArea } from '../../math/visible-area.js';

/**
 * One segment of a path, and the part of it that can be seen. The GPU's single precision could not
 * place a line whose ends are far away, so they are brought in here, in double precision.
 */
export class Segment {
  x = 0;
  y = 0;
  directionX = 1;
  directionY = 0;
  length = 0;
  depth = 0;
  /** The change of depth along it. */
  slope = 0;
  /** How far outside the area it still counts as seen. */
  margin = 0;
  /** What is seen, as distances from its start. */
  from = 0;
  to = 0;

  /** From the point at offset `start` to that at `end`. */
  read(values: Float64Array, start: number, end: number): void {
    const x = values[end] - values[start];
    const y = values[end + 1] - values[start + 1];
    const length = Math.sqrt(x * x + y * y);
    this.x = values[start];
    this.y = values[start + 1];
    this.depth = values[start + 2];
    this.length = length;
    this.directionX = length > 0 ? x / length : 1;
    this.directionY = length > 0 ? y / length : 0;
    this.slope = length > 0 ? (values[end + 2] - this.depth) / length : 0;
  }

  /** Returns whether some of it is seen. */
  clip(area: VisibleArea): boolean {
    this.from = 0;
    this.to = this.length;
    for (let axis = 0; axis < 2; axis++) {
      const start = axis === 0 ? this.x : this.y;
      const direction = axis === 0 ? this.directionX : this.directionY;
      const low = (axis === 0 ? area.left : area.top) - this.margin - start;
      const high = (axis === 0 ? area.right : area.bottom) + this.margin - start;
      if (direction === 0) {
        if (low > 0 || high < 0) return false;
      } else {
        this.from = Math.max(this.from, (direction > 0 ? low : high) / direction);
        this.to = Math.min(this.to, (direction > 0 ? high : low) / direction);
      }
    }
    return this.from <= this.to;
  }
}
