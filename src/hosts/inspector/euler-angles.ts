import type { Rotation, Xyzw } from '../../interfaces/transform.js';

const DEGREES = 180 / Math.PI;

/** Degrees about X, Y and Z. The turn about Z comes first, then X, then Y: roll, pitch and yaw. */
export function anglesOf({ x, y, z, w }: Xyzw): number[] {
  const sine = 2 * (w * x - y * z);
  // Straight up or down, yaw and roll are the same turn.
  const radians =
    Math.abs(sine) > 1 - 1e-12
      ? [
          (Math.sign(sine) * Math.PI) / 2,
          Math.atan2(2 * (w * y - x * z), 1 - 2 * (y * y + z * z)),
          0,
        ]
      : [
          Math.asin(sine),
          Math.atan2(2 * (x * z + w * y), 1 - 2 * (x * x + y * y)),
          Math.atan2(2 * (x * y + w * z), 1 - 2 * (x * x + z * z)),
        ];
  return radians.map((angle) => angle * DEGREES);
}

export function setAngles(rotation: Rotation, angles: readonly number[]): void {
  const [sx, sy, sz] = angles.map((angle) => Math.sin(angle / DEGREES / 2));
  const [cx, cy, cz] = angles.map((angle) => Math.cos(angle / DEGREES / 2));
  rotation.set(
    sx * cy * cz + cx * sy * sz,
    cx * sy * cz - sx * cy * sz,
    cx * cy * sz - sx * sy * cz,
    cx * cy * cz + sx * sy * sz,
  );
}
