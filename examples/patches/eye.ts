import { Camera, OrbitController } from 'mortise';
import type { Clock, Entity, Script, Surface } from 'mortise';
import type { Settings } from './settings.js';

const NEAREST = 4;
const FARTHEST = 13;

/** An orbiting camera that, left alone, drifts round and in and out. */
export class Eye implements Script {
  readonly #camera = new Camera({ near: 0.3, far: 60 });
  readonly #orbit = new OrbitController({
    target: [0, 0.95, 0],
    distance: 6,
    pitch: 0.3,
    minPitch: 0.02,
    minDistance: 2.5,
    maxDistance: 25,
  });
  #phase = -1.2;

  constructor(
    private readonly clock: Clock,
    private readonly surface: Surface,
    private readonly settings: Settings,
    entity: Entity,
  ) {
    entity.add(this.#camera);
    entity.add(this.#orbit);
    entity.position.set(0, 2.7, 5.7);
  }

  update(): void {
    this.#camera.fovY = 2 * Math.atan(Math.max(0.32, 0.5 / this.surface.aspect));
    if (!this.settings.touring) return;
    const { delta } = this.clock;
    this.#phase += delta * 0.3;
    const wanted = NEAREST + ((FARTHEST - NEAREST) * (1 - Math.cos(this.#phase))) / 2;
    this.#orbit.distance += (wanted - this.#orbit.distance) * Math.min(delta * 2, 1);
    this.#orbit.yaw += delta * 0.1;
  }
}
