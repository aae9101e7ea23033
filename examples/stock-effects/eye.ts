import { Camera, OrbitController } from 'mortise';
import type { Entity, Script, Surface } from 'mortise';

/** Half of what must be in view, across and up, for each metre ahead. */
const HALF_WIDTH = 0.42;
const HALF_HEIGHT = 0.26;

/** A camera that keeps all the exhibits in view, however narrow the window. */
export class Eye implements Script {
  private readonly camera = new Camera();

  constructor(
    private readonly surface: Surface,
    entity: Entity,
  ) {
    entity.add(this.camera);
    entity.add(
      new OrbitController({
        target: [0, 1.6, 0],
        distance: 11,
        pitch: 0.22,
        minPitch: 0,
        minDistance: 4,
        maxDistance: 20,
      }),
    );
  }

  update(): void {
    this.camera.fovY = 2 * Math.atan(Math.max(HALF_HEIGHT, HALF_WIDTH / this.surface.aspect));
  }
}
