import { TEXTURE_FORMATS, withoutBasis, type StoredTexture } from '../../formats/image-formats.js';
import { toPixels } from '../../imaging/to-pixels.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

export const storedImageLoader: AssetLoader<DecodedImage> = {
  type: ImageAsset,
  accepts: ({ bytes }) => TEXTURE_FORMATS.some((format) => format.recognizes(bytes)),
  async load({ bytes }) {
    const [format] = TEXTURE_FORMATS.filter((one) => one.recognizes(bytes));
    return asImage(await format.read(bytes));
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
