import { checkLimit } from '../../errors/file-limits.js';
import { imageKind } from '../../formats/image-kind.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

/** Has the browser decode a picture, and asks it to leave the values as they are stored. */
export const bitmapLoader: AssetLoader<DecodedImage> = {
  type: ImageAsset,
  accepts: ({ bytes }) => imageKind(bytes) !== undefined,
  async load({ bytes, limits }) {
    const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]), {
      premultiplyAlpha: 'none',
      colorSpaceConversion: 'none',
    });
    const { width, height } = bitmap;
    checkLimit(limits, 'dimension', Math.max(width, height), 'its size');
    checkLimit(limits, 'bytes', width * height * 4, 'its size');
    return bitmap;
  },
};
