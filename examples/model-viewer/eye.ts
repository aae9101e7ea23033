import { Camera, OrbitController } from 'mortise';
import type { Clock, Entity, Surface, System, World } from 'mortise';

const RADIANS_A_SECOND = 0.25;

/** The camera. It circles a model of any size that is centred on the origin. */
export class Eye implements System {
  readonly camera = new Camera({ fovY: 0.7 });
  turning = true;
  private readonly orbit = new OrbitController();
  private readonly entity: Entity;
  private radius = 1;
  private reach = 1;

  constructor(
    world: World,
    private readonly clock: Clock,
    private readonly surface: Surface,
  ) {
    this.entity = world.create('eye');
    this.entity.add(this.camera);
    this.entity.add(this.orbit);
  }

  /** Steps back until a ball of that radius is in view. Nothing within `reach` is clipped. */
  frame(radius: number, reach: number): void {
    const { camera, orbit, surface } = this;
    const halfAngle = Math.atan(Math.tan(camera.fovY / 2) * Math.min(surface.aspect, 1));
    this.radius = radius;
    this.reach = reach;
    orbit.target = [0, 0, 0];
    orbit.distance = radius / Math.sin(halfAngle);
    orbit.minDistance = radius / 20;
    orbit.maxDistance = orbit.distance * 20;
    orbit.yaw = 0.5;
    orbit.pitch = 0.2;
  }

  update(): void {
    if (this.turning) this.orbit.yaw += RADIANS_A_SECOND * this.clock.delta;
  }

  /** Keeps the clipping planes close about the model, so that depth is as exact at any scale. */
  beforeDraw(): void {
    const { camera, radius, reach } = this;
    const { x, y, z } = this.entity.position;
    const distance = Math.hypot(x, y, z);
    camera.near = Math.max(distance - reach, radius / 200);
    camera.far = distance + reach;
  }
}
