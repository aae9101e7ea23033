import { MortiseError } from '../../errors/mortise-error.js';
import { imageKind } from '../../formats/image-kind.js';
import { decodeJpeg } from '../../formats/jpeg/decode-jpeg.js';
import { decodePng } from '../../formats/png/decode-png.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

/** Decodes pictures where there is no browser to do it. */
export const softwareImageLoader: AssetLoader<DecodedImage> = {
  type: ImageAsset,
  accepts: ({ bytes }) => imageKind(bytes) !== undefined,
  load({ bytes, limits }) {
    const kind = imageKind(bytes);
    if (kind === 'png') return decodePng(bytes, limits);
    if (kind === 'jpeg') return decodeJpeg(bytes, limits);
    throw new MortiseError(
      'format-unsupported',
      'only a browser decodes WebP. Use PNG or JPEG here.',
    );
  },
};
