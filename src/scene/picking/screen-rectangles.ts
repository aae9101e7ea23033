import type { Xy } from '../../math/points.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';

/** A click is a rectangle of no size, which rounding would clip everything out of. */
const SLIVER = 1e-3;

export function contains({ x, y, width, height }: Rectangle, point: Xy): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

/** The part of a rectangle, dragged in whichever direction, that is in the viewport. */
export function overlap(a: Rectangle, viewport: Rectangle): Rectangle | undefined {
  const x = Math.max(Math.min(a.x, a.x + a.width), viewport.x);
  const y = Math.max(Math.min(a.y, a.y + a.height), viewport.y);
  const width = Math.min(Math.max(a.x, a.x + a.width), viewport.x + viewport.width) - x;
  const height = Math.min(Math.max(a.y, a.y + a.height), viewport.y + viewport.height) - y;
  const meet = width >= 0 && height >= 0 && viewport.width > 0 && viewport.height > 0;
  return meet ? { x, y, width: width || SLIVER, height: height || SLIVER } : undefined;
}
