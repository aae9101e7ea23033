import { invalidArgument } from '../../errors/mortise-error.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { Point3D } from '../../interfaces/transform.js';
import { readPoint } from '../read-point.js';
import { assignOptions } from '../../errors/options.js';

/** The settings that a new `OrbitController` starts with. */
export type OrbitOptions = Partial<Omit<OrbitController, 'frame' | 'target'> & { target: Point3D }>;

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
  #target: [x: number, y: number, z: number] = [0, 0, 0];

  constructor(options: OrbitOptions = {}) {
    assignOptions('OrbitController', this, options, ['target']);
    if (!(this.distance > 0)) {
      throw invalidArgument("An orbit's distance", 'above 0', this.distance);
    }
  }

  /** Setting it copies it, so to follow an entity, set it to its position at each update. */
  get target(): [x: number, y: number, z: number] {
    return this.#target;
  }
  set target(point: Point3D) {
    this.#target = readPoint("An orbit's target", point, [0, 0, 0]);
  }

  /** Centres a box, from just far enough for a view of that shape to hold it from any side. */
  frame(bounds: Bounds, { fovY = Math.PI / 3, aspect = 1 } = {}): this {
    if (!Object.hasOwn(bounds, 'min')) throw invalidArgument('Bounds', '{ min, max }', bounds);
    const { min, max } = bounds;
    if (!(max[0] >= min[0])) return this;
    const radius = Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]) / 2 || 1;
    this.target = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
    this.distance = radius / Math.sin(Math.atan(Math.tan(fovY / 2) * Math.min(aspect, 1)));
    return this;
  }
}
