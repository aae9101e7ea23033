import type { Rectangle } from '../../interfaces/sprite-batch.js';

/** Stands for a width or height that was left out. */
export const UNSET = -Infinity;
/** Equal to nothing that a caller could pass by mistake. */
export const NO_TEXTURE = {};

/**
 * How the sprite being drawn looks. It is passed as fields of one reused object, because V8 boxes
 * a fraction that is passed as an argument.
 */
export class PendingLook {
  sourceX = 0;
  sourceY = 0;
  sourceWidth = 0;
  sourceHeight = 0;
  originX = 0;
  originY = 0;
  width = UNSET;
  height = UNSET;
  scaleX = 1;
  scaleY = 1;
  depth = 0;
  tint = 0xffffff;
  alpha = 1;

  /** What it came to. If it was all of a texture with no detail, the next such sprite can reuse it. */
  style = 0;
  plainTexture: object = NO_TEXTURE;

  setSource({ x, y, width, height }: Rectangle): void {
    this.sourceX = x;
    this.sourceY = y;
    this.sourceWidth = width;
    this.sourceHeight = height;
  }

  /** Whether it needs a detail record. */
  get detailed(): boolean {
    const resized =
      this.width !== UNSET || this.height !== UNSET || this.scaleX !== 1 || this.scaleY !== 1;
    return resized || this.depth !== 0 || this.tint !== 0xffffff || this.alpha !== 1;
  }
}
