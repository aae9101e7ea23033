import { Camera, OrbitController } from 'mortise';
import type { Entity, System, World } from 'mortise';
import type { Fox } from './fox.js';

/** A camera on a mount that goes with the fox, but does not turn with it. */
export class Eye implements System {
  /** After root motion, or the camera would lag by an update. */
  readonly order = 1;
  private readonly mount: Entity;

  constructor(
    world: World,
    private readonly fox: Fox,
  ) {
    this.mount = world.create('mount');
    const eye = world.create('eye');
    eye.parent = this.mount;
    eye.add(new Camera({ fovY: 0.6 }));
    eye.add(
      new OrbitController({
        target: [0, 0.65, 0],
        distance: 3.3,
        yaw: 0.4,
        pitch: 0.2,
        minPitch: 0,
        minDistance: 1.2,
        maxDistance: 4.5,
      }),
    );
  }

  update(): void {
    this.mount.position.copy(this.fox.entity.position);
  }
}
