import type { Device, GpuResource } from '../../interfaces/device.js';
import type {
  Attachments,
  RenderTarget,
  RenderTargetOptions,
} from '../../interfaces/draw-target.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';
import type { Surface } from '../../interfaces/surface.js';
import { checkTargetFeatures } from './check-features.js';
import { checkSamples, DEPTH_FORMAT, TargetBuffers } from './target-buffers.js';
import { checkTextureSize } from './texture-size.js';

export class OffscreenTarget implements RenderTarget {
  readonly label: string;
  width = 1;
  height = 1;
  readonly levels = 1;
  readonly format: GPUTextureFormat;
  readonly samples: number;
  readonly depthFormat: GPUTextureFormat | undefined;
  readonly resource: GpuResource<GPUTexture>;
  readonly view: GpuResource<GPUTextureView>;
  readonly #buffers: TargetBuffers;
  #stopFollowing: (() => void) | undefined;

  constructor(
    private readonly device: Device,
    surface: Surface,
    options: RenderTargetOptions,
  ) {
    const { label = 'render target', format = 'rgba8unorm', width, height } = options;
    checkTargetFeatures(device, label, format);
    this.label = label;
    this.format = format;
    this.samples = checkSamples(label, options.samples ?? 1);
    this.depthFormat = options.depth ? DEPTH_FORMAT : undefined;
    this.#buffers = new TargetBuffers(device, this);

    const { RENDER_ATTACHMENT, TEXTURE_BINDING, COPY_SRC, COPY_DST } = TextureUsage;
    const usage = RENDER_ATTACHMENT | TEXTURE_BINDING | COPY_SRC | COPY_DST;
    this.resource = device.create(label, (gpu) =>
      gpu.createTexture({ label, size: [this.width, this.height], format, usage }),
    );
    this.view = device.create(`${label} view`, () => this.resource.current.createView());

    if (width === undefined && height === undefined) this.#follow(surface);
    else this.resize(width as number, height as number);
  }

  get version(): number {
    return this.#buffers.version;
  }

  attachments(): Attachments {
    return this.#buffers.around(this.view.current);
  }

  resize(width: number, height: number): void {
    checkTextureSize(this.device, this.label, width, height);
    this.#stopFollowing?.();
    this.#setSize(width, height);
  }

  dispose(): void {
    this.#stopFollowing?.();
    this.resource.dispose();
    this.#buffers.dispose();
  }

  #follow(surface: Surface): void {
    // A hidden surface has no size to follow, and keeping the old one keeps the picture.
    const match = (): void => {
      if (surface.width > 0 && surface.height > 0) this.#setSize(surface.width, surface.height);
    };
    this.#stopFollowing = surface.resized.subscribe(match);
    match();
  }

  #setSize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.resource.invalidate();
    this.#buffers.invalidate();
  }
}
