import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { decodedBytes } from '../../imaging/texel-formats.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { levelLength } from '../../imaging/texture-levels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { viewOf } from '../view-of.js';
import type { BasisTexture } from './basis-texture.js';
import { expandTexels, plainFormatFor, texelBytes } from './expand-texels.js';
import { readArrangement } from './read-arrangement.js';
import { readDescriptor } from './read-descriptor.js';
import { readHeader, unsupportedKtx2 } from './read-header.js';
import { rearrange } from './rearrange.js';
import { unpackLevels } from './unpack-levels.js';
import { describeVkFormat } from './vk-formats.js';

/** Reads a KTX2 file. The result starts at the top left, and shares no memory with `bytes`. */
export async function readKtx2(
  bytes: Uint8Array,
  limits: Limits = DEFAULT_LIMITS,
): Promise<TextureData | BasisTexture> {
  const header = readHeader(bytes);
  const { shape, vkFormat } = header;
  checkPictureSize(limits, shape);
  const descriptor = readDescriptor(header);
  const { codec, premultiplied, colorModel } = descriptor;
  if (codec) return (await import('./basis/read-basis.js')).readBasis(header, descriptor, codec);
  const stored = describeVkFormat(vkFormat);
  if (!stored) {
    throw unsupportedKtx2(vkFormat ? `has vkFormat ${vkFormat}` : `has colour model ${colorModel}`);
  }
  const arrangement = readArrangement(header);
  let { swizzle } = arrangement;
  let texture: TextureData;

  if ('blocks' in stored) {
    const { blocks: format, srgb } = stored;
    const levels = await unpackLevels(header, (level) => levelLength(shape, format, level));
    if (stored.ignoresAlpha && levels.some(hasClearBc1Texel)) {
      swizzle = swizzle.replaceAll('a', '1');
    }
    texture = { ...shape, format, levels, srgb, premultiplied };
  } else {
    const format = plainFormatFor(stored);
    checkPictureSize(limits, shape, decodedBytes(format));
    const lengthOf = (level: number): number =>
      (levelLength(shape, format, level) / 4) * texelBytes(stored);
    const levels = (await unpackLevels(header, lengthOf)).map((data) => expandTexels(data, stored));
    // Only the descriptor can mark 16-bit and packed formats as sRGB.
    const srgb = stored.srgb || (descriptor.srgb && stored.kind === 'unorm');
    if (stored.channels === 'r' && swizzle === 'rgba') swizzle = 'rrr1';
    texture = { ...shape, format, levels, srgb, premultiplied };
  }
  return rearrange(texture, { ...arrangement, swizzle });
}

/** WebGPU has no BC1 without alpha, so it would draw such a texel as clear instead of black. */
function hasClearBc1Texel(blocks: Uint8Array): boolean {
  const view = viewOf(blocks);
  for (let at = 0; at < blocks.length; at += 8) {
    const indices = view.getUint32(at + 4, true);
    const hasThreeColors = view.getUint16(at, true) <= view.getUint16(at + 2, true);
    if (hasThreeColors && indices & (indices >>> 1) & 0x55555555) return true;
  }
  return false;
}
