import type { Pixels } from '../imaging/pixels.js';
import { assetType } from './asset-loader.js';

/** A decoded picture with straight alpha and its stored values unchanged. */
export type DecodedImage = Pixels | ImageBitmap;

/** What the `TextureCache` loads. Contribute a loader of this type to teach it a format. */
export const ImageAsset = assetType<DecodedImage>('image');
