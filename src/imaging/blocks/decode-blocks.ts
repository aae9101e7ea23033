import { MortiseError } from '../../errors/mortise-error.js';
import { isBlockFormat } from '../texel-formats.js';
import type { BlockFormat, TextureData, TextureSource } from '../texture-data.js';
import { levelSize } from '../texture-levels.js';
import { toTextureData } from '../to-texture-data.js';
import { bc6hDecoder } from './bc6h.js';
import { BC7 } from './bc7.js';
import { decodePictures, type BlockDecoder } from './block-decoder.js';
import { channelDecoder } from './channel-blocks.js';
import { BC1, BC2, BC3 } from './color-blocks.js';

const DECODERS: Partial<Record<BlockFormat, BlockDecoder>> = {
  'bc1-rgba-unorm': BC1,
  'bc2-rgba-unorm': BC2,
  'bc3-rgba-unorm': BC3,
  'bc4-r-unorm': channelDecoder(1, false),
  'bc4-r-snorm': channelDecoder(1, true),
  'bc5-rg-unorm': channelDecoder(2, false),
  'bc5-rg-snorm': channelDecoder(2, true),
  'bc6h-rgb-ufloat': bc6hDecoder(false),
  'bc6h-rgb-float': bc6hDecoder(true),
  'bc7-rgba-unorm': BC7,
};

/**
 * Decodes every level of a BC1 to BC7 texture to what a GPU samples: BC4 gives (r, 0, 0, 1) and BC5
 * (r, g, 0, 1). Signed BC4 and BC5 become `rgba8snorm`, BC6H `rgba32float`, and the rest
 * `rgba8unorm`. A plain texture is returned as it is. ETC2 and ASTC throw `format-unsupported`.
 *
 * @example
 * const { levels } = decodeBlocks(await decodeImage(ddsBytes));
 */
export function decodeBlocks(source: TextureSource): TextureData {
  const texture = toTextureData(source);
  if (!isBlockFormat(texture.format)) return texture;
  const decoder = DECODERS[texture.format];
  if (!decoder) {
    const feature = `texture-compression-${texture.format.startsWith('astc') ? 'astc' : 'etc2'}`;
    throw new MortiseError(
      'format-unsupported',
      `Only a GPU that has ${feature} can decode ${texture.format}. Store the texture as Basis, as BC1 to BC7, or uncompressed.`,
    );
  }
  const levels = texture.levels.map((blocks, level) =>
    decodePictures(decoder, blocks as Uint8Array, levelSize(texture, level)),
  );
  return { ...texture, format: decoder.format, levels };
}
