import { checkOptionNames } from '../../errors/options.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { MeshData } from '../mesh-data.js';
import { checkCounts, checkSizes, MeshBuilder, type Ring } from './mesh-builder.js';

/** The options of `createCapsule`. */
export interface CapsuleOptions {
  /** 0.25 if left out. */
  readonly radius?: number;
  /** From tip to tip, so at least twice the radius. Four radii if left out. */
  readonly height?: number;
  /** Steps around the Y axis. 32 if left out. */
  readonly segments?: number;
  /** Steps from a tip to the straight part. 8 if left out. */
  readonly capRings?: number;
}

/**
 * A cylinder with round ends, about the origin, along Y. v grows evenly along the outline.
 *
 * @example
 * const player = createCapsule({ radius: 0.3, height: 1.8 });
 */
export function createCapsule(options: CapsuleOptions = {}): MeshData {
  checkOptionNames('createCapsule', options, ['radius', 'height', 'segments', 'capRings']);
  const { radius = 0.25, height = radius * 4, segments = 32, capRings = 8 } = options;
  checkSizes('capsule', { radius, height });
  checkCounts('capsule', 3, { segments });
  checkCounts('capsule', 1, { capRings });
  const straight = height - 2 * radius;
  if (straight < 0) {
    throw invalidArgument("The capsule's height", `at least twice its radius, ${radius}`, height);
  }
  // A straight part that is lost in single precision would make faces with no area.
  const isSphere = straight < radius * 1e-6;
  const upper = Array.from({ length: capRings + 1 }, (_, step): Ring => {
    const angle = (Math.PI * step) / (2 * capRings);
    const [outward, up] = [Math.sin(angle), Math.cos(angle)];
    return {
      radius: radius * outward,
      y: straight / 2 + radius * up,
      normal: [outward, up],
      v: (radius * angle) / (Math.PI * radius + straight),
    };
  });
  const lower = upper
    .map((ring): Ring => ({
      radius: ring.radius,
      y: -ring.y,
      normal: [ring.normal[0], -ring.normal[1]],
      v: 1 - ring.v,
    }))
    .reverse();
  return new MeshBuilder().revolve([...upper, ...lower.slice(isSphere ? 1 : 0)], segments).build();
}
