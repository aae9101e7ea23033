import { invalidArgument } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Display } from '../../interfaces/display.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';
import { Emitter } from '../../services/emitter.js';
import { fitToDevice } from './fit-to-device.js';

export interface WindowOptions {
  /** In CSS pixels: 800 by 600 if left out. */
  readonly width?: number;
  readonly height?: number;
  readonly pixelRatio?: number;
}

/** The window of a host that has none. A change shows at the next frame, as in a browser. */
export class VirtualWindow {
  width = 800;
  height = 600;
  pixelRatio = 1;
  fullscreen = false;

  constructor({ width = 800, height = 600, pixelRatio }: WindowOptions) {
    this.resize(width, height, pixelRatio);
  }

  resize(width: number, height: number, pixelRatio = this.pixelRatio): void {
    if (!(width >= 0 && height >= 0 && pixelRatio > 0)) {
      throw invalidArgument(
        "A window's size",
        '0 or more, at a ratio above 0',
        `${width}×${height} at ${pixelRatio}`,
      );
    }
    Object.assign(this, { width, height, pixelRatio });
  }
}

/** Hears of the start and end of each frame. */
export interface FrameObserver {
  beginFrame(): void;
  endFrame(): void;
}

/** A display that is only a texture. */
export class OffscreenDisplay implements Display {
  width = 0;
  height = 0;
  pixelRatio = 1;
  readonly format = 'rgba8unorm';
  readonly resized = new Emitter();
  readonly pictureWanted = new Emitter();
  readonly #texture: GpuResource<GPUTexture>;

  constructor(
    private readonly device: Device,
    private readonly window: VirtualWindow,
    private readonly observer?: FrameObserver,
  ) {
    const usage = TextureUsage.RENDER_ATTACHMENT | TextureUsage.COPY_SRC;
    this.#texture = device.create('surface', (gpu, label) =>
      gpu.createTexture({ label, size: [this.width, this.height], format: this.format, usage }),
    );
    this.#followWindow();
  }

  get fullscreen(): boolean {
    return this.window.fullscreen;
  }

  setFullscreen(fullscreen: boolean): Promise<boolean> {
    this.window.fullscreen = fullscreen;
    return Promise.resolve(true);
  }

  beginFrame(): void {
    this.observer?.beginFrame();
    this.#followWindow();
  }

  endFrame(): void {
    this.observer?.endFrame();
  }

  acquire(): GPUTexture {
    return this.#texture.current;
  }

  capture(): GPUTexture {
    return this.#texture.current;
  }

  #followWindow(): void {
    const { window } = this;
    const pixelRatio =
      window.pixelRatio *
      fitToDevice(this.device, window.width * window.pixelRatio, window.height * window.pixelRatio);
    const width = Math.round(window.width * pixelRatio);
    const height = Math.round(window.height * pixelRatio);
    if (width === this.width && height === this.height && pixelRatio === this.pixelRatio) return;
    Object.assign(this, { width, height, pixelRatio });
    this.#texture.invalidate();
    this.resized.emit();
  }
}
