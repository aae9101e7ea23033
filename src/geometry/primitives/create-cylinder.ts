import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { checkCounts, checkSizes, MeshBuilder } from './mesh-builder.js';

/** The options of `createCylinder`. */
export interface CylinderOptions {
  /** 0.5 if left out. */
  readonly radius?: number;
  /** 1 if left out. */
  readonly height?: number;
  /** Steps around the Y axis. 32 if left out. */
  readonly segments?: number;
  /** Whether the ends are closed. True if left out. */
  readonly capped?: boolean;
}

/**
 * A cylinder about the origin, along Y.
 *
 * @example
 * const pillar = createCylinder({ radius: 0.2, height: 3 });
 */
export function createCylinder(options: CylinderOptions = {}): MeshData {
  checkOptionNames('createCylinder', options, ['radius', 'height', 'segments', 'capped']);
  const { radius = 0.5, height = 1, segments = 32, capped = true } = options;
  checkSizes('cylinder', { radius, height });
  checkCounts('cylinder', 3, { segments });
  const builder = new MeshBuilder().revolve(
    [
      { radius, y: height / 2, normal: [1, 0], v: 0 },
      { radius, y: -height / 2, normal: [1, 0], v: 1 },
    ],
    segments,
  );
  if (capped) builder.cap(radius, height / 2, segments).cap(radius, -height / 2, segments);
  return builder.build();
}
