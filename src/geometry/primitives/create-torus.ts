import { checkOptionNames } from '../../errors/options.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { MeshData } from '../mesh-data.js';
import { around, checkCounts, checkSizes, MeshBuilder, type Ring } from './mesh-builder.js';

/** The options of `createTorus`. */
export interface TorusOptions {
  /** To the middle of the tube. 0.375 if left out. */
  readonly radius?: number;
  /** Less than `radius`: a third of it if left out. */
  readonly tubeRadius?: number;
  /** Steps around the Y axis. 32 if left out. */
  readonly segments?: number;
  /** Steps around the tube. 16 if left out. */
  readonly tubeSegments?: number;
}

/**
 * A ring about the Y axis.
 *
 * @example
 * const hoop = createTorus({ radius: 1, tubeRadius: 0.05 });
 */
export function createTorus(options: TorusOptions = {}): MeshData {
  checkOptionNames('createTorus', options, ['radius', 'tubeRadius', 'segments', 'tubeSegments']);
  const { radius = 0.375, tubeRadius = radius / 3, segments = 32, tubeSegments = 16 } = options;
  checkSizes('torus', { radius, tubeRadius });
  checkCounts('torus', 3, { segments, tubeSegments });
  if (tubeRadius >= radius) {
    throw invalidArgument("The torus's tubeRadius", `less than its radius, ${radius}`, tubeRadius);
  }
  const rings = Array.from({ length: tubeSegments + 1 }, (_, step): Ring => {
    const [down, outward] = around(step, tubeSegments);
    return {
      radius: radius + tubeRadius * outward,
      y: -tubeRadius * down,
      normal: [outward, -down],
      v: step / tubeSegments,
    };
  });
  return new MeshBuilder().revolve(rings, segments).build();
}
