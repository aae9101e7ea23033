import type { Device, GpuResource } from '../../interfaces/device.js';
import type { PipelineTarget } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';
import { checkTextureSize } from '../../services/gpu/texture-size.js';

const FORMAT = 'depth32float';

export const SHADOW_TARGET: PipelineTarget = { format: undefined, samples: 1, depthFormat: FORMAT };

/** An array of depth textures. It is one texel until a light casts a shadow. */
export class ShadowMaps {
  readonly view: GpuResource<GPUTextureView>;
  readonly #texture: GpuResource<GPUTexture>;
  readonly #passes: GpuResource<GPURenderPassDescriptor>[] = [];
  #size = 1;
  #layers = 1;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
  ) {
    const usage = TextureUsage.RENDER_ATTACHMENT | TextureUsage.TEXTURE_BINDING;
    this.#texture = device.create('shadow maps', (gpu, label) =>
      gpu.createTexture({
        label,
        size: [this.#size, this.#size, this.#layers],
        format: FORMAT,
        usage,
      }),
    );
    this.view = device.create('shadow maps view', () =>
      this.#texture.current.createView({ dimension: '2d-array' }),
    );
  }

  /** The number of layers never shrinks, so that lights may come and go without a new texture. */
  reserve(size: number, layers: number): void {
    if (size === this.#size && layers <= this.#layers) return;
    checkTextureSize(this.device, this.#texture.label, size, size);
    this.#size = size;
    this.#layers = Math.max(layers, this.#layers);
    this.#texture.invalidate();
  }

  beginPass(layer: number): GPURenderPassEncoder {
    return this.frame
      .encoder()
      .beginRenderPass((this.#passes[layer] ??= this.#describe(layer)).current);
  }

  dispose(): void {
    this.#texture.dispose();
  }

  #describe(baseArrayLayer: number): GpuResource<GPURenderPassDescriptor> {
    return this.device.create('shadow map', (_, label) => ({
      label,
      colorAttachments: [],
      depthStencilAttachment: {
        view: this.#texture.current.createView({
          dimension: '2d',
          baseArrayLayer,
          arrayLayerCount: 1,
        }),
        depthLoadOp: 'clear',
        depthStoreOp: 'store',
        depthClearValue: 1,
      },
    }));
  }
}
