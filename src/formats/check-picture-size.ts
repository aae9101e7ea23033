import { checkLimit, type Limits } from '../errors/file-limits.js';
import type { TextureShape } from '../imaging/texture-data.js';

export type PictureSize = Pick<TextureShape, 'width' | 'height'> & Partial<TextureShape>;

/**
 * Refuses a picture too large to hold, before a decoder allocates for it. Mips are not counted.
 *
 * @param texelBytes What a texel takes once decoded.
 */
export function checkPictureSize(limits: Limits, size: PictureSize, texelBytes = 4): void {
  const { width, height, depth = 1, layers = 1, dimension } = size;
  const its = `${width}×${height} picture`;
  checkLimit(limits, 'dimension', Math.max(width, height), `The longest side of its ${its}`);
  checkLimit(limits, 'dimension', Math.max(depth, layers), 'The number of its slices or layers');
  const texels = width * height * depth * layers * (dimension === 'cube' ? 6 : 1);
  checkLimit(limits, 'bytes', texels * texelBytes, `The decoded size of its ${its}`);
}
