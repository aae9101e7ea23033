import { needsTextureFormats } from '../errors/needs-texture-formats.js';
import type { StoredTexture } from '../formats/image-formats.js';
import type { Pixels } from '../imaging/pixels.js';
import { assetType } from './asset-loader.js';

interface DecodedPixels extends Pixels {
  /** All that the file holds, where that may be more than one 8-bit picture. */
  readonly stored?: StoredTexture;
}

/** A decoded picture with straight alpha and its stored values unchanged. */
export type DecodedImage = DecodedPixels | ImageBitmap;

/** What the `TextureCache` loads. Contribute a loader of this type to teach it a format. */
export const ImageAsset = assetType<DecodedImage>('image', needsTextureFormats);
