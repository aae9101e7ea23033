import { checkPictureSize } from '../../formats/check-picture-size.js';
import { TEXTURE_FORMATS, withoutBasis, type StoredTexture } from '../../formats/image-formats.js';
import { statedSize } from '../../formats/stated-size.js';
import { toPixels } from '../../imaging/to-pixels.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

export const storedImageLoader: AssetLoader<DecodedImage> = {
  type: ImageAsset,
  accepts({ bytes, limits }) {
    // A browser would decode such a picture before its size was known.
    const size = statedSize(bytes);
    if (size) checkPictureSize(limits, size);
    return TEXTURE_FORMATS.some((format) => format.recognizes(bytes));
  },
  async load({ bytes, limits }) {
    const [format] = TEXTURE_FORMATS.filter((one) => one.recognizes(bytes));
    return asImage(await format.read(bytes, limits));
  },
};

/** A font, an atlas or a map may want plain pixels. They are decoded only if one asks. */
function asImage(stored: StoredTexture): DecodedImage {
  let data: Uint8Array | undefined;
  return {
    width: stored.width,
    height: stored.height,
    stored,
    get data() {
      return (data ??= toPixels(withoutBasis(stored)).data);
    },
  };
}
