import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { checkSizes, MeshBuilder } from './mesh-builder.js';

/** The options of `createBox`. */
export interface BoxOptions {
  /** Along X. 1 if left out. */
  readonly width?: number;
  /** Along Y. 1 if left out. */
  readonly height?: number;
  /** Along Z. 1 if left out. */
  readonly depth?: number;
}

/**
 * A box about the origin, with the whole texture on each face.
 *
 * @example
 * const crate = createBox({ width: 2 });
 */
export function createBox(options: BoxOptions = {}): MeshData {
  checkOptionNames('createBox', options, ['width', 'height', 'depth']);
  const { width = 1, height = 1, depth = 1 } = options;
  checkSizes('box', { width, height, depth });
  const builder = new MeshBuilder();
  const segments = [1, 1] as const;
  for (const side of [1, -1]) {
    builder.grid({
      center: [(side * width) / 2, 0, 0],
      right: [0, 0, -side],
      down: [0, -1, 0],
      size: [depth, height],
      segments,
    });
    builder.grid({
      center: [0, (side * height) / 2, 0],
      right: [1, 0, 0],
      down: [0, 0, side],
      size: [width, depth],
      segments,
    });
    builder.grid({
      center: [0, 0, (side * depth) / 2],
      right: [side, 0, 0],
      down: [0, -1, 0],
      size: [width, height],
      segments,
    });
  }
  return builder.build();
}
