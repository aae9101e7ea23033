import { Camera, OrbitController } from 'mortise';
import type { Clock, System, Terrains, World } from 'mortise';

/** Radians a second. */
const PACE = 0.04;
/** In metres. */
const HEADROOM = 14;

/** Circles the island, and keeps the camera above the ground wherever the player takes it. */
export class Tour implements System {
  /** After the controller has heeded the player. */
  readonly order = 1;
  moving = true;
  readonly orbit = new OrbitController({
    ...{ target: [0, 10, 0], distance: 680, minDistance: 240, maxDistance: 1200 },
    ...{ yaw: 0.2, pitch: 0.3, minPitch: 0.02 },
  });

  constructor(
    world: World,
    private readonly clock: Clock,
    private readonly terrains: Terrains,
  ) {
    const eye = world.create('eye');
    eye.add(new Camera({ fovY: 0.8, near: 4, far: 20_000 }));
    eye.add(this.orbit);
  }

  update(): void {
    const { orbit } = this;
    if (this.moving) orbit.yaw += PACE * this.clock.delta;
    for (; orbit.pitch < 1.5; orbit.pitch += 0.002) {
      const { target, distance, yaw, pitch } = orbit;
      const reach = Math.cos(pitch) * distance;
      const x = target[0] + Math.sin(yaw) * reach;
      const z = target[2] + Math.cos(yaw) * reach;
      const ground = Math.max(this.terrains.heightAt(x, z) ?? 0, 0);
      if (target[1] + Math.sin(pitch) * distance >= ground + HEADROOM) break;
    }
  }
}
