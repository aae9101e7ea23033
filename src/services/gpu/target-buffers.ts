import { invalidArgument } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Attachments, DrawTarget } from '../../interfaces/draw-target.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';

export const DEPTH_FORMAT = 'depth24plus-stencil8';

/** Clearing sets depth to the far plane, and stencil to 0. */
export function depthAttachment(
  view: GPUTextureView,
  load: GPULoadOp,
  store: GPUStoreOp = 'store',
): GPURenderPassDepthStencilAttachment {
  return {
    view,
    depthLoadOp: load,
    depthStoreOp: store,
    depthClearValue: 1,
    stencilLoadOp: load,
    stencilStoreOp: store,
  };
}

export function checkSamples(label: string, samples: number): number {
  if (samples === 1 || samples === 4) return samples;
  throw invalidArgument(`The samples of "${label}"`, '1 or 4', samples);
}

/** The MSAA and depth buffers of a target. They are made, at its size, when a pass needs them. */
export class TargetBuffers {
  /** Counts the times that the buffers were replaced. */
  version = 0;
  readonly #textures: GpuResource<GPUTexture>[] = [];
  readonly #multisampled: GpuResource<GPUTextureView>;
  readonly #depth: GpuResource<GPUTextureView>;

  constructor(
    private readonly device: Device,
    private readonly target: DrawTarget,
  ) {
    this.#multisampled = this.#createBuffer('MSAA', () => target.format);
    this.#depth = this.#createBuffer('depth', () => DEPTH_FORMAT);
  }

  around(color: GPUTextureView): Attachments {
    const depth = this.target.depthFormat && this.#depth.current;
    if (this.target.samples === 1) return { color, resolve: undefined, depth };
    return { color: this.#multisampled.current, resolve: color, depth };
  }

  invalidate(): void {
    this.version++;
    for (const texture of this.#textures) texture.invalidate();
  }

  dispose(): void {
    this.version++;
    for (const texture of this.#textures) texture.dispose();
  }

  #createBuffer(name: string, format: () => GPUTextureFormat): GpuResource<GPUTextureView> {
    const { device, target } = this;
    const texture = device.create(`${target.label} ${name}`, (gpu, label) => {
      const size = [target.width, target.height];
      const usage = TextureUsage.RENDER_ATTACHMENT;
      const made = gpu.createTexture({
        label,
        size,
        usage,
        format: format(),
        sampleCount: target.samples,
      });
      if (made.format === DEPTH_FORMAT) clearToFar(device, made);
      return made;
    });
    this.#textures.push(texture);
    return device.create(`${texture.label} view`, () => texture.current.createView());
  }
}

/** A new texture holds zeros, which as depth would hide everything drawn before the first clear. */
function clearToFar(device: Device, texture: GPUTexture): void {
  const encoder = device.beginCommands(texture.label);
  const depthStencilAttachment = depthAttachment(texture.createView(), 'clear');
  encoder
    .beginRenderPass({ label: texture.label, colorAttachments: [], depthStencilAttachment })
    .end();
  device.submit(encoder);
}
