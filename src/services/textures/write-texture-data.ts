import { toHalfFloats } from '../../imaging/half-float.js';
import { BLOCK_SIDE, isBlockFormat } from '../../imaging/texel-formats.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { levelSize } from '../../imaging/texture-levels.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';

const { TEXTURE_BINDING, COPY_SRC, COPY_DST } = TextureUsage;
const HAS_SRGB = /^(rgba8unorm|bc[1237]|etc2|astc)/;

/** Makes a GPU texture of every level. @param halves Whether floats are narrowed to 16 bits. */
export function writeTextureData(
  gpu: GPUDevice,
  label: string,
  source: TextureData,
  halves: boolean,
): GPUTexture {
  const { width, height, levels, srgb } = source;
  const narrows = halves && source.format === 'rgba32float';
  const suffix = srgb && HAS_SRGB.test(source.format) ? '-srgb' : '';
  const texture = gpu.createTexture({
    label,
    size: [width, height, levelSize(source, 0).pictures],
    dimension: source.dimension === '3d' ? '3d' : '2d',
    format: narrows ? 'rgba16float' : (`${source.format}${suffix}` as GPUTextureFormat),
    mipLevelCount: levels.length,
    usage: TEXTURE_BINDING | COPY_SRC | COPY_DST,
  });
  // A level of 2×2 or 1×1 is still a whole block.
  const side = isBlockFormat(source.format) ? BLOCK_SIDE : 1;
  levels.forEach((texels, mipLevel) => {
    const size = levelSize(source, mipLevel);
    const columns = Math.ceil(size.width / side);
    const rowsPerImage = Math.ceil(size.height / side);
    const data = narrows ? toHalfFloats(texels as Float32Array) : texels;
    const bytesPerRow = data.byteLength / size.pictures / rowsPerImage;
    const extent = [columns * side, rowsPerImage * side, size.pictures];
    gpu.queue.writeTexture({ texture, mipLevel }, data, { bytesPerRow, rowsPerImage }, extent);
  });
  return texture;
}
