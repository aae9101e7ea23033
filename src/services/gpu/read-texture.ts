import { errorFrom, invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { Device } from '../../interfaces/device.js';
import { BufferUsage, MapMode } from '../../interfaces/gpu-flags.js';

/** WebGPU pads each copied row to a multiple of this many bytes. */
const ROW_ALIGNMENT = 256;

/** Copies one level of an 8-bit texture, as it is now, back from the GPU. */
export async function readTexture(
  device: Device,
  texture: GPUTexture,
  level: number,
): Promise<Pixels> {
  const { label, format, mipLevelCount } = texture;
  if (!/^(rgba|bgra)8unorm/.test(format)) {
    const advice = 'Draw it to an rgba8unorm target and read that.';
    throw new MortiseError(
      'format-unsupported',
      `Cannot read "${label}", which is ${format}. ${advice}`,
    );
  }
  if (!Number.isInteger(level) || level < 0 || level >= mipLevelCount) {
    throw invalidArgument(
      `The level to read of "${label}"`,
      `from 0 to ${mipLevelCount - 1}`,
      level,
    );
  }
  const width = Math.max(texture.width >> level, 1);
  const height = Math.max(texture.height >> level, 1);
  const bytesPerRow = Math.ceil((width * 4) / ROW_ALIGNMENT) * ROW_ALIGNMENT;
  const usage = BufferUsage.COPY_DST | BufferUsage.MAP_READ;
  const staging = device.create(`${label} read-back`, (gpu) =>
    gpu.createBuffer({ size: bytesPerRow * height, usage }),
  );

  try {
    const buffer = staging.current;
    const encoder = device.beginCommands(staging.label);
    encoder.copyTextureToBuffer({ texture, mipLevel: level }, { buffer, bytesPerRow }, [
      width,
      height,
    ]);
    device.submit(encoder);
    await buffer.mapAsync(MapMode.READ);

    const padded = new Uint8Array(buffer.getMappedRange());
    const data = new Uint8Array(width * height * 4);
    for (let y = 0; y < height; y++) {
      data.set(padded.subarray(y * bytesPerRow, y * bytesPerRow + width * 4), y * width * 4);
    }
    if (format.startsWith('bgra')) swapRedAndBlue(data);
    return { width, height, data };
  } catch (cause) {
    throw errorFrom('device-lost', `The device went away while "${label}" was being read`, cause);
  } finally {
    staging.dispose();
  }
}

function swapRedAndBlue(data: Uint8Array): void {
  for (let at = 0; at < data.length; at += 4) {
    const blue = data[at];
    data[at] = data[at + 2];
    data[at + 2] = blue;
  }
}
