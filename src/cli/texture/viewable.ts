import { unpremultiply } from '../../imaging/premultiply.js';
import { decodeBlocks } from '../../imaging/blocks/decode-blocks.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { toPixels } from '../../imaging/to-pixels.js';

/** A texture of one picture as `toPixels` shows it, except that 16 bits and floats stay. */
export function viewable(picture: TextureData): TextureData {
  if (/^(rgba16|rgba32|bc6h)/.test(picture.format)) return unpremultiply(decodeBlocks(picture));
  const { data } = toPixels(picture);
  return { ...picture, format: 'rgba8unorm', levels: [data], premultiplied: false };
}
