import type { Device, GpuResource } from '../../interfaces/device.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';

const { TEXTURE_BINDING, COPY_DST } = TextureUsage;

/** White textures, for those that a material has not been given. */
export class BlankTextures {
  readonly #views: Partial<Record<GPUTextureViewDimension, GpuResource<GPUTextureView>>> = {};

  constructor(private readonly device: Device) {}

  view(dimension: GPUTextureViewDimension): GpuResource<GPUTextureView> {
    return (this.#views[dimension] ??= this.#create(dimension));
  }

  #create(dimension: GPUTextureViewDimension): GpuResource<GPUTextureView> {
    const size = [1, 1, dimension.startsWith('cube') ? 6 : 1];
    const texture = this.device.create(`white ${dimension}`, (gpu, label) => {
      const made = gpu.createTexture({
        label,
        size,
        format: 'rgba8unorm',
        dimension: dimension === '1d' || dimension === '3d' ? dimension : '2d',
        usage: TEXTURE_BINDING | COPY_DST,
      });
      const white = new Uint8Array(size[2] * 4).fill(255);
      gpu.queue.writeTexture({ texture: made }, white, { bytesPerRow: 4, rowsPerImage: 1 }, size);
      return made;
    });
    return this.device.create(`${texture.label} view`, () =>
      texture.current.createView({ dimension }),
    );
  }
}
