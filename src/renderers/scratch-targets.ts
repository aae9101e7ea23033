import type { Device, GpuResource } from '../interfaces/device.js';
import type { Attachments, DrawTarget } from '../interfaces/draw-target.js';
import type { Frame } from '../interfaces/frame.js';
import { TextureUsage } from '../interfaces/gpu-flags.js';
import type { Texture } from '../interfaces/texture.js';
import { checkTextureSize } from '../services/gpu/texture-size.js';

/** How many submits a target is kept for with no use. Resizing leaves many behind. */
const KEPT_FOR = 8;

interface Shape {
  readonly width: number;
  readonly height: number;
  readonly format: GPUTextureFormat;
  readonly samples: number;
}

/** One texture, of any format, that can be drawn to. */
export class Scratch implements DrawTarget, Texture {
  readonly label: string;
  readonly width: number;
  readonly height: number;
  readonly format: GPUTextureFormat;
  readonly samples: number;
  readonly levels = 1;
  readonly version = 0;
  readonly depthFormat = undefined;
  readonly resource: GpuResource<GPUTexture>;
  readonly view: GpuResource<GPUTextureView>;
  lent = false;
  idle = 0;

  constructor(device: Device, { width, height, format, samples }: Shape) {
    this.label = `scratch ${format}`;
    checkTextureSize(device, this.label, width, height);
    this.width = width;
    this.height = height;
    this.format = format;
    this.samples = samples;
    const usage = TextureUsage.RENDER_ATTACHMENT | TextureUsage.TEXTURE_BINDING;
    this.resource = device.create(this.label, (gpu, label) =>
      gpu.createTexture({ label, size: [width, height], format, sampleCount: samples, usage }),
    );
    this.view = device.create(`${this.label} view`, () => this.resource.current.createView());
  }

  attachments(): Attachments {
    return { color: this.view.current, resolve: undefined, depth: undefined };
  }
}

/** Lends textures for work within a frame. All come back at the submit, or when `lent` is cleared. */
export class ScratchTargets {
  readonly #all: Scratch[] = [];

  constructor(
    private readonly device: Device,
    frame: Frame,
  ) {
    frame.submitting.subscribe(() => this.#takeBack());
  }

  borrow(width: number, height: number, format: GPUTextureFormat, samples = 1): Scratch {
    const all = this.#all;
    let at = 0;
    for (; at < all.length; at++) {
      const one = all[at];
      const sameSize = one.width === width && one.height === height;
      if (!one.lent && sameSize && one.format === format && one.samples === samples) break;
    }
    const scratch = (all[at] ??= new Scratch(this.device, { width, height, format, samples }));
    scratch.lent = true;
    scratch.idle = 0;
    return scratch;
  }

  #takeBack(): void {
    const all = this.#all;
    for (let at = all.length - 1; at >= 0; at--) {
      all[at].lent = false;
      if (++all[at].idle > KEPT_FOR) all.splice(at, 1)[0].resource.dispose();
    }
  }
}
