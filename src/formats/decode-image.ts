import { MortiseError } from '../errors/mortise-error.js';
import type { TextureData } from '../imaging/texture-data.js';
import { toTextureData } from '../imaging/to-texture-data.js';
import { TEXTURE_FORMATS, withoutBasis, type ImageFormat } from './image-formats.js';
import { imageKind } from './image-kind.js';
import { limitsFrom, type LimitOptions } from './limit-options.js';

const IMAGE_FORMATS: readonly ImageFormat[] = [
  {
    container: 'png',
    recognizes: (bytes) => imageKind(bytes) === 'png',
    read: async (bytes, limits) =>
      toTextureData((await import('./png/decode-png.js')).decodePngExact(bytes, limits)),
  },
  {
    container: 'jpeg',
    recognizes: (bytes) => imageKind(bytes) === 'jpeg',
    read: async (bytes, limits) =>
      toTextureData((await import('./jpeg/decode-jpeg.js')).decodeJpeg(bytes, limits)),
  },
  ...TEXTURE_FORMATS,
];

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  return IMAGE_FORMATS.find((format) => format.recognizes(bytes));
}

/**
 * Reads a PNG, JPEG, DDS, KTX2, BMP, TGA or Radiance HDR file, which it recognises by content, with
 * every level, layer and face at full precision. Blocks stay blocks; Basis becomes 8-bit RGBA.
 *
 * @example
 * const heights = await decodeImage(await assets.load(BytesAsset, 'island.png'));
 */
export async function decodeImage(
  file: Uint8Array | ArrayBuffer,
  options: LimitOptions = {},
): Promise<TextureData> {
  const limits = limitsFrom('decodeImage', options);
  const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  if (!ArrayBuffer.isView(bytes)) {
    throw new MortiseError('invalid-argument', "decodeImage takes a file's bytes, not its path.");
  }
  const format = imageFormatOf(bytes);
  if (format) return withoutBasis(await format.read(bytes, limits));
  const problem =
    imageKind(bytes) === 'webp'
      ? 'Only a browser decodes WebP, through the texture cache. Use PNG here.'
      : 'This is not a PNG, JPEG, DDS, KTX2, BMP, TGA or Radiance HDR image.';
  throw new MortiseError('format-unsupported', problem);
}
