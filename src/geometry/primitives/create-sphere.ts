import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { checkCounts, checkSizes, MeshBuilder, type Ring } from './mesh-builder.js';

/** The options of `createSphere`. */
export interface SphereOptions {
  /** 0.5 if left out. */
  readonly radius?: number;
  /** Steps around the Y axis. 32 if left out. */
  readonly segments?: number;
  /** Steps from pole to pole. 16 if left out. */
  readonly rings?: number;
}

/**
 * A UV sphere about the origin: u is longitude, and v runs from the top pole to the bottom one.
 *
 * @example
 * const globe = createSphere({ segments: 64, rings: 32 });
 */
export function createSphere(options: SphereOptions = {}): MeshData {
  checkOptionNames('createSphere', options, ['radius', 'segments', 'rings']);
  const { radius = 0.5, segments = 32, rings = 16 } = options;
  checkSizes('sphere', { radius });
  checkCounts('sphere', 3, { segments });
  checkCounts('sphere', 2, { rings });
  const profile = Array.from({ length: rings + 1 }, (_, step): Ring => {
    const v = step / rings;
    // The sine of π is not quite 0.
    const outward = step === rings ? 0 : Math.sin(Math.PI * v);
    const up = Math.cos(Math.PI * v);
    return { radius: radius * outward, y: radius * up, normal: [outward, up], v };
  });
  return new MeshBuilder().revolve(profile, segments).build();
}
