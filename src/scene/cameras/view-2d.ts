import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { MutableXy, Xy } from '../../math/points.js';

/** How a 2D camera's settings come out on a screen: screen = turn and zoom × world + shift. */
export class View2D {
  /** In whole pixels. */
  readonly viewport = { x: 0, y: 0, width: 0, height: 0 };
  zoom = 1;
  cos = 1;
  sin = 0;
  /** Where the camera's position is on the screen. */
  pivotX = 0;
  pivotY = 0;
  shiftX = 0;
  shiftY = 0;
  /** Half the size of the upright box around all that is seen, in the world. */
  reachX = 0;
  reachY = 0;

  /** Edges are rounded, not sizes, so that viewports side by side meet exactly. */
  fit(shares: Rectangle, screen: Pick<Rectangle, 'width' | 'height'>, wholePixels: boolean): void {
    const { viewport, zoom, cos, sin } = this;
    viewport.x = Math.round(shares.x * screen.width) | 0;
    viewport.y = Math.round(shares.y * screen.height) | 0;
    const width = (Math.round((shares.x + shares.width) * screen.width) | 0) - viewport.x;
    const height = (Math.round((shares.y + shares.height) * screen.height) | 0) - viewport.y;
    viewport.width = width;
    viewport.height = height;
    // About half a pixel, a sprite that the camera follows would round the other way, and shake.
    this.pivotX = viewport.x + (wholePixels ? width >> 1 : width / 2);
    this.pivotY = viewport.y + (wholePixels ? height >> 1 : height / 2);
    this.reachX = (Math.abs(cos) * width + Math.abs(sin) * height) / (2 * zoom);
    this.reachY = (Math.abs(sin) * width + Math.abs(cos) * height) / (2 * zoom);
  }

  /** Moves `position` as little as keeps the view inside, or centres a view that is too large. */
  hold(position: MutableXy, bounds: Rectangle): void {
    const { viewport, zoom, cos, sin, reachX, reachY } = this;
    const x = (viewport.x + viewport.width / 2 - this.pivotX) / zoom;
    const y = (viewport.y + viewport.height / 2 - this.pivotY) / zoom;
    const middleX = bounds.x + bounds.width / 2 - (x * cos - y * sin);
    const middleY = bounds.y + bounds.height / 2 - (x * sin + y * cos);
    const slackX = Math.max(bounds.width / 2 - reachX, 0);
    const slackY = Math.max(bounds.height / 2 - reachY, 0);
    position.x = Math.min(Math.max(position.x, middleX - slackX), middleX + slackX);
    position.y = Math.min(Math.max(position.y, middleY - slackY), middleY + slackY);
  }

  lookAt({ x, y }: Xy, wholePixels: boolean): void {
    const shiftX = this.pivotX - (x * this.cos + y * this.sin) * this.zoom;
    const shiftY = this.pivotY - (y * this.cos - x * this.sin) * this.zoom;
    this.shiftX = wholePixels ? Math.round(shiftX) : shiftX;
    this.shiftY = wholePixels ? Math.round(shiftY) : shiftY;
  }

  toScreen({ x, y }: Xy, out: MutableXy): void {
    out.x = (x * this.cos + y * this.sin) * this.zoom + this.shiftX;
    out.y = (y * this.cos - x * this.sin) * this.zoom + this.shiftY;
  }

  toWorld(point: Xy, out: MutableXy): void {
    const x = (point.x - this.shiftX) / this.zoom;
    const y = (point.y - this.shiftY) / this.zoom;
    out.x = x * this.cos - y * this.sin;
    out.y = x * this.sin + y * this.cos;
  }

  /** Writes the six entries that differ from the identity's. */
  toMatrix(out: Float32Array): void {
    out[0] = out[5] = this.cos * this.zoom;
    out[4] = this.sin * this.zoom;
    out[1] = 0 - out[4];
    out[12] = this.shiftX;
    out[13] = this.shiftY;
  }
}
