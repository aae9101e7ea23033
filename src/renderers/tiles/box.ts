import type { Rectangle } from '../../interfaces/sprite-batch.js';

/** A rectangle that grows to hold what it is given. */
export class Box {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get rectangle(): Rectangle {
    if (this.left > this.right) return { x: 0, y: 0, width: 0, height: 0 };
    return {
      x: this.left,
      y: this.top,
      width: this.right - this.left,
      height: this.bottom - this.top,
    };
  }

  /** Takes a centre, and half of a size. */
  hold(x: number, y: number, reachX: number, reachY: number): void {
    this.left = Math.min(this.left, x - reachX);
    this.right = Math.max(this.right, x + reachX);
    this.top = Math.min(this.top, y - reachY);
    this.bottom = Math.max(this.bottom, y + reachY);
  }
}
