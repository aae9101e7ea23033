import type { Entity } from '../../interfaces/entity.js';
import { Camera } from './camera.js';

/** A heading with no roll. At 0 and 0 it looks along −Z; pitch is upwards and yaw to the left. */
export class YawPitch {
  yaw = NaN;
  pitch = NaN;
  /** Its right, its up and its back, as of the latest `turn`. */
  readonly axes = new Float64Array(9);

  read(entity: Entity): void {
    const { x, y, z, w } = entity.rotation;
    const side = looksAlongZ(entity) ? -1 : 1;
    // From the X axis, which stays level even when the view is straight down.
    this.yaw = Math.atan2(2 * (y * w - x * z) * side, (1 - 2 * (y * y + z * z)) * side);
    this.pitch = Math.asin(Math.min(Math.max(2 * (x * w - y * z) * side, -1), 1));
  }

  turn(entity: Entity): void {
    const { yaw, pitch, axes } = this;
    const flipped = looksAlongZ(entity);
    const halfYaw = (flipped ? yaw + Math.PI : yaw) / 2;
    const halfPitch = (flipped ? -pitch : pitch) / 2;
    const sy = Math.sin(halfYaw);
    const cy = Math.cos(halfYaw);
    const sp = Math.sin(halfPitch);
    const cp = Math.cos(halfPitch);
    entity.rotation.set(cy * sp, sy * cp, -sy * sp, cy * cp);

    const mirror = flipped ? -1 : 1;
    axes[0] = Math.cos(yaw) * mirror;
    axes[2] = -Math.sin(yaw) * mirror;
    axes[3] = Math.sin(yaw) * Math.sin(pitch);
    axes[4] = Math.cos(pitch);
    axes[5] = Math.cos(yaw) * Math.sin(pitch);
    axes[6] = Math.sin(yaw) * Math.cos(pitch);
    axes[7] = -Math.sin(pitch);
    axes[8] = Math.cos(yaw) * Math.cos(pitch);
  }
}

/** A left-handed camera looks the other way, and sees left and right swapped. */
export function looksAlongZ(entity: Entity): boolean {
  return entity.find(Camera)?.handedness === 'left';
}
