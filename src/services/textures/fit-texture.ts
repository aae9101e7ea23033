import { MortiseError } from '../../errors/mortise-error.js';
import type { StoredTexture } from '../../formats/image-formats.js';
import type { BasisTexture } from '../../formats/ktx2/basis-texture.js';
import { decodeBlocks } from '../../imaging/blocks/decode-blocks.js';
import { hasTranslucency } from '../../imaging/blocks/has-translucency.js';
import { convertTexels } from '../../imaging/convert-texels.js';
import { premultiply } from '../../imaging/premultiply.js';
import { generateMips } from '../../imaging/resample/generate-mips.js';
import { BLOCK_SIDE, isBlockFormat } from '../../imaging/texel-formats.js';
import type { BlockFormat, TextureData } from '../../imaging/texture-data.js';
import type { TextureOptions } from '../../interfaces/texture-cache.js';

type Settings = Required<TextureOptions>;
type Features = Pick<GPUSupportedFeatures, 'has'>;

/** By how well they keep each codec's quality, for their size. The first of a pair has no alpha. */
const BASIS_TARGETS: Record<BasisTexture['codec'], readonly (readonly BlockFormat[])[]> = {
  etc1s: [
    ['etc2-rgb8unorm', 'etc2-rgba8unorm'],
    ['bc1-rgba-unorm', 'bc7-rgba-unorm'],
    ['astc-4x4-unorm'],
  ],
  uastc: [['astc-4x4-unorm'], ['bc7-rgba-unorm'], ['etc2-rgb8unorm', 'etc2-rgba8unorm']],
};

/** Makes what a file holds into what this device takes, changing as little as it can. */
export function fitTexture(
  stored: StoredTexture,
  settings: Settings,
  features: Features,
): TextureData {
  const source = 'transcode' in stored ? transcode(stored, settings, features) : stored;
  const { data, mips } = settings;
  const srgb = source.format !== 'rgba32float' && (settings.srgb || (source.srgb && !data));
  let texture = { ...source, srgb };
  const needsMips = mips && lacksMips(source, source.levels.length);
  const needsPremultiplying = !data && !source.premultiplied && hasTranslucency(source);

  if (isBlockFormat(texture.format)) {
    const taken = takes(features, texture.format, texture);
    const decodable = texture.format.startsWith('bc');
    if (taken && !needsPremultiplying && !(needsMips && decodable)) return texture;
    if (taken && !decodable) {
      const advice = 'Save it premultiplied, or load it as data if it is opaque.';
      throw new MortiseError(
        'format-unsupported',
        `${texture.format} cannot be premultiplied. ${advice}`,
      );
    }
    texture = decodeBlocks(texture);
  }
  if (needsPremultiplying) texture = premultiply(texture);
  if (needsMips) texture = generateMips(texture, { data });
  if (texture.format !== 'rgba16unorm') return texture;
  // WebGPU cannot filter 16-bit integers, and takes floats for linear light.
  return convertTexels(texture, { format: data && !srgb ? 'rgba32float' : 'rgba8unorm' });
}

function transcode(basis: BasisTexture, { data, mips }: Settings, features: Features): TextureData {
  const straight = basis.hasAlpha && !basis.premultiplied && !data;
  if (straight || (mips && lacksMips(basis, basis.levelCount))) {
    return basis.transcode('rgba8unorm');
  }
  const target = BASIS_TARGETS[basis.codec]
    .map((pair) => pair[basis.hasAlpha ? pair.length - 1 : 0])
    .find((format) => takes(features, format, basis));
  // With no alpha, or none to apply, it is as good as premultiplied.
  return { ...basis.transcode(target ?? 'rgba8unorm'), premultiplied: true };
}

function lacksMips({ width, height, depth }: StoredTexture, levels: number): boolean {
  return levels === 1 && width * height * depth > 1;
}

/** WebGPU takes only whole blocks at the top level. */
function takes(features: Features, format: BlockFormat, shape: StoredTexture): boolean {
  const family = /^(bc|etc2|astc)/.exec(format)?.[0] ?? '';
  const feature = `texture-compression-${family}${shape.dimension === '3d' ? '-sliced-3d' : ''}`;
  return features.has(feature) && shape.width % BLOCK_SIDE === 0 && shape.height % BLOCK_SIDE === 0;
}
