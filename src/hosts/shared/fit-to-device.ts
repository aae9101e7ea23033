import type { Device } from '../../interfaces/device.js';

/** What to scale a size by for it to fit in a texture: 1, unless it is very large. */
export function fitToDevice({ limits }: Device, width: number, height: number): number {
  return Math.min(limits.maxTextureDimension2D / Math.max(width, height), 1);
}
