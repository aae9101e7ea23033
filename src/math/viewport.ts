import { invalidArgument } from '../errors/mortise-error.js';

/** Where a view is drawn, in pixels from the surface's top left. */
export interface Viewport {
  /** 0 if left out, as are `y` and `minDepth`. */
  readonly x?: number;
  readonly y?: number;
  readonly width: number;
  readonly height: number;
  readonly minDepth?: number;
  /** 1 if left out. */
  readonly maxDepth?: number;
}

export function checkViewport({ width, height }: Viewport): void {
  if (!(width > 0 && height > 0)) {
    throw invalidArgument("A viewport's size", 'above 0', `${width}×${height}`);
  }
}
