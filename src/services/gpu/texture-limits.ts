import { MortiseError } from '../../errors/mortise-error.js';
import type { TextureShape } from '../../imaging/texture-data.js';
import { levelSize } from '../../imaging/texture-levels.js';
import type { Device } from '../../interfaces/device.js';
import { checkTextureSize } from './texture-size.js';

/** As `checkTextureSize`, for a texture that may have layers, faces or depth. */
export function checkTextureLimits(device: Device, label: string, shape: TextureShape): void {
  const { width, height, depth, dimension } = shape;
  checkTextureSize(device, label, width, height);
  const [name, size] =
    dimension === '3d'
      ? (['maxTextureDimension3D', Math.max(width, height, depth)] as const)
      : (['maxTextureArrayLayers', levelSize(shape, 0).pictures] as const);
  if (size <= device.limits[name]) return;
  const problem = `"${label}" needs a ${name} of ${size}, but this device's is ${device.limits[name]}`;
  throw new MortiseError(
    'limit-exceeded',
    `${problem}. Make it smaller, or raise the host's requiredLimits.`,
  );
}
