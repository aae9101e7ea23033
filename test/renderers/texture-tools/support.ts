import { BufferUsage, Device, MapMode, TextureUsage, type Engine, type Texture } from 'mortise';
import type { Picture } from 'mortise/imaging';
import { fromHalfFloat } from '../../../src/imaging/half-float.js';

/** Every picture of one level, one after another, as bytes or as floats. */
export async function readLevel(engine: Engine, texture: Texture, level = 0): Promise<number[]> {
  const { gpu } = engine.get(Device);
  const source = texture.resource.current;
  const shrink = (side) => Math.max(side >> level, 1);
  const [width, height] = [shrink(source.width), shrink(source.height)];
  const count = source.depthOrArrayLayers;
  const pictures = source.dimension === '3d' ? shrink(count) : count;
  const array =
    { rgba16float: Uint16Array, rgba32float: Float32Array }[source.format] ?? Uint8Array;
  const bytesPerRow = Math.ceil((width * 4 * array.BYTES_PER_ELEMENT) / 256) * 256;
  const buffer = gpu.createBuffer({
    size: bytesPerRow * height * pictures,
    usage: BufferUsage.COPY_DST | BufferUsage.MAP_READ,
  });
  const encoder = gpu.createCommandEncoder();
  encoder.copyTextureToBuffer(
    { texture: source, mipLevel: level },
    { buffer, bytesPerRow, rowsPerImage: height },
    [width, height, pictures],
  );
  gpu.queue.submit([encoder.finish()]);
  await buffer.mapAsync(MapMode.READ);
  const mapped = buffer.getMappedRange();
  const values = Array.from({ length: height * pictures }, (_, row) => [
    ...new array(mapped, row * bytesPerRow, width * 4),
  ]).flat();
  buffer.destroy();
  return array === Uint16Array ? values.map(fromHalfFloat) : values;
}

/** A texture of 32-bit floats, which a device with no features cannot filter. */
export function floatTexture(engine: Engine, { width, height, data }: Picture): Texture {
  const device = engine.get(Device);
  const format = 'rgba32float';
  const resource = device.create('floats', (gpu) => {
    const usage = TextureUsage.TEXTURE_BINDING | TextureUsage.COPY_DST;
    const texture = gpu.createTexture({ size: [width, height], format, usage });
    gpu.queue.writeTexture({ texture }, data, { bytesPerRow: width * 16 }, [width, height]);
    return texture;
  });
  const view = device.create('floats view', () => resource.current.createView());
  return { label: 'floats', width, height, levels: 1, format, resource, view };
}
