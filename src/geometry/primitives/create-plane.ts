import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { checkCounts, checkSizes, MeshBuilder } from './mesh-builder.js';

/** The options of `createPlane`. */
export interface PlaneOptions {
  /** Along X. 1 if left out. */
  readonly width?: number;
  /** Along Z. 1 if left out. */
  readonly depth?: number;
  /** 1 if left out. */
  readonly widthSegments?: number;
  /** 1 if left out. */
  readonly depthSegments?: number;
}

/**
 * A rectangle about the origin that faces +Y, with the texture's top towards −Z.
 *
 * @example
 * const ground = createPlane({ width: 100, depth: 100 });
 */
export function createPlane(options: PlaneOptions = {}): MeshData {
  checkOptionNames('createPlane', options, ['width', 'depth', 'widthSegments', 'depthSegments']);
  const { width = 1, depth = 1, widthSegments = 1, depthSegments = 1 } = options;
  checkSizes('plane', { width, depth });
  checkCounts('plane', 1, { widthSegments, depthSegments });
  return new MeshBuilder()
    .grid({
      center: [0, 0, 0],
      right: [1, 0, 0],
      down: [0, 0, 1],
      size: [width, depth],
      segments: [widthSegments, depthSegments],
    })
    .build();
}
