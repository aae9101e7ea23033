import { invalidArgument } from '../../errors/mortise-error.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import { assignOptions } from '../options.js';

/**
 * A component that keeps its entity looking at a point from a distance, in its parent's space. Drag
 * to turn, scroll or pinch to zoom, and drag with the right button or two fingers to pan. It needs
 * the `cameraControls` module.
 *
 * @example
 * entity.add(new OrbitController({ target: [0, 1, 0], distance: 4 }));
 */
export class OrbitController {
  /** Whether it heeds the player. It places its entity either way. */
  enabled = true;
  target: [x: number, y: number, z: number] = [0, 0, 0];
  distance = 5;
  /** Radians about +Y. At 0 the entity is on the target's +Z side. */
  yaw = 0;
  /** Radians above the target. */
  pitch = 0.3;
  minDistance = 0;
  maxDistance = Infinity;
  minPitch = -Math.PI / 2;
  maxPitch = Math.PI / 2;
  /** The control or action that is held to turn, and to pan. A finger always turns. */
  turnButton = 'MouseLeft';
  panButton = 'MouseRight';

  constructor(options: Partial<Omit<OrbitController, 'frame'>> = {}) {
    assignOptions('OrbitController', this, options);
    const { distance, target } = this;
    if (!(distance > 0)) throw invalidArgument("An orbit's distance", 'above 0', distance);
    if ((target.length as number) !== 3) {
      throw invalidArgument("An orbit's target", 'a list of three numbers', JSON.stringify(target));
    }
    this.target = [target[0], target[1], target[2]];
  }

  /** Centres a box, from just far enough for a view of that shape to hold it from any side. */
  frame({ min, max }: Bounds, { fovY = Math.PI / 3, aspect = 1 } = {}): this {
    if (!(max[0] >= min[0])) return this;
    const radius = Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]) / 2 || 1;
    this.target = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
    this.distance = radius / Math.sin(Math.atan(Math.tan(fovY / 2) * Math.min(aspect, 1)));
    return this;
  }
}
