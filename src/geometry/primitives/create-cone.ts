import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { checkCounts, checkSizes, MeshBuilder } from './mesh-builder.js';

/** The options of `createCone`. */
export interface ConeOptions {
  /** Of the base. 0.5 if left out. */
  readonly radius?: number;
  /** 1 if left out. */
  readonly height?: number;
  /** Steps around the Y axis. 32 if left out. */
  readonly segments?: number;
  /** Whether the base is closed. True if left out. */
  readonly capped?: boolean;
}

/**
 * A cone that points to +Y, with the origin halfway up.
 *
 * @example
 * const spike = createCone({ radius: 0.1 });
 */
export function createCone(options: ConeOptions = {}): MeshData {
  checkOptionNames('createCone', options, ['radius', 'height', 'segments', 'capped']);
  const { radius = 0.5, height = 1, segments = 32, capped = true } = options;
  checkSizes('cone', { radius, height });
  checkCounts('cone', 3, { segments });
  const slant = Math.hypot(radius, height);
  const normal = [height / slant, radius / slant] as const;
  const builder = new MeshBuilder().revolve(
    [
      { radius: 0, y: height / 2, normal, v: 0 },
      { radius, y: -height / 2, normal, v: 1 },
    ],
    segments,
  );
  if (capped) builder.cap(radius, -height / 2, segments);
  return builder.build();
}
