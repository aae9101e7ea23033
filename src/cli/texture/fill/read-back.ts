import type { Texels } from '../../../imaging/picture.js';
import { PLAIN_FORMATS } from '../../../imaging/texel-formats.js';
import type { PlainFormat, TextureShape } from '../../../imaging/texture-data.js';
import { levelLength, levelSize } from '../../../imaging/texture-levels.js';
import { BufferUsage, MapMode } from '../../../interfaces/gpu-flags.js';

const ROW_ALIGNMENT = 256;
/** A texture may be larger than the largest buffer, so it is copied in bands of rows. */
const BAND_ROWS = 256;

/** Copies every picture of every level from the GPU. */
export async function readBack(
  gpu: GPUDevice,
  texture: GPUTexture,
  shape: TextureShape,
  format: PlainFormat,
): Promise<Texels[]> {
  const levels: Texels[] = [];
  for (let mipLevel = 0; mipLevel < texture.mipLevelCount; mipLevel++) {
    const { width, height, pictures } = levelSize(shape, mipLevel);
    const texels = new PLAIN_FORMATS[format].array(levelLength(shape, format, mipLevel));
    const bytes = new Uint8Array(texels.buffer);
    const rowBytes = width * 4 * texels.BYTES_PER_ELEMENT;
    const bytesPerRow = Math.ceil(rowBytes / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    const buffer = gpu.createBuffer({
      size: bytesPerRow * Math.min(height, BAND_ROWS),
      usage: BufferUsage.COPY_DST | BufferUsage.MAP_READ,
    });
    for (let picture = 0; picture < pictures; picture++) {
      for (let top = 0; top < height; top += BAND_ROWS) {
        const rows = Math.min(height - top, BAND_ROWS);
        const encoder = gpu.createCommandEncoder();
        const source = { texture, mipLevel, origin: [0, top, picture] };
        encoder.copyTextureToBuffer(source, { buffer, bytesPerRow }, [width, rows]);
        gpu.queue.submit([encoder.finish()]);
        await buffer.mapAsync(MapMode.READ);
        const band = buffer.getMappedRange();
        for (let row = 0; row < rows; row++) {
          const start = (picture * height + top + row) * rowBytes;
          bytes.set(new Uint8Array(band, row * bytesPerRow, rowBytes), start);
        }
        buffer.unmap();
      }
    }
    buffer.destroy();
    levels.push(texels);
  }
  return levels;
}
