import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Device } from '../../interfaces/device.js';

export function checkTextureSize(
  device: Device,
  label: string,
  width: number,
  height: number,
): void {
  const size = `${width}×${height}`;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalidArgument(`The size of "${label}"`, 'whole numbers above 0', size);
  }
  const limit = device.limits.maxTextureDimension2D;
  if (Math.max(width, height) > limit) {
    const advice = "Make it smaller, or raise maxTextureDimension2D in the host's requiredLimits.";
    throw new MortiseError(
      'limit-exceeded',
      `"${label}" is ${size}, but this device allows ${limit} a side. ${advice}`,
    );
  }
}
