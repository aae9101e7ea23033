import { MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Display } from '../../interfaces/display.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';
import { Emitter } from '../../services/emitter.js';
import { fitToDevice } from '../shared/fit-to-device.js';
import { CanvasSizer } from './canvas-sizer.js';
import { isElement, scopeOf, type Canvas } from './canvas-window.js';

export interface CanvasOptions {
  /**
   * True by default: the buffer follows the canvas's size on the page. When false, and for an
   * `OffscreenCanvas`, it is whatever `canvas.width` and `canvas.height` are set to.
   */
  readonly autoSize?: boolean;
  /** The most device pixels to draw for each CSS pixel. */
  readonly maxPixelRatio?: number;
  /** Lets the page show through where the surface's alpha is below 1. */
  readonly transparent?: boolean;
}

export class CanvasDisplay implements Display {
  width = 0;
  height = 0;
  pixelRatio = 1;
  readonly format: GPUTextureFormat;
  readonly resized = new Emitter();
  readonly pictureWanted = new Emitter();
  readonly #sizer: CanvasSizer | undefined;
  readonly #context: GpuResource<GPUCanvasContext>;
  readonly #unconfigure: () => void;
  #drawn: GPUTexture | undefined;

  constructor(
    private readonly device: Device,
    private readonly canvas: Canvas,
    { autoSize = true, maxPixelRatio = Infinity, transparent = false }: CanvasOptions,
  ) {
    const scope = scopeOf(canvas);
    const context = canvas.getContext('webgpu');
    if (!context) {
      throw new MortiseError(
        'webgpu-unavailable',
        'The canvas already has a 2D or WebGL context. Use a new one.',
      );
    }
    const format = (this.format = scope.navigator.gpu.getPreferredCanvasFormat());
    const alphaMode = transparent ? 'premultiplied' : 'opaque';
    this.#context = device.create('canvas', (gpu) => {
      context.configure({
        device: gpu,
        format,
        alphaMode,
        usage: TextureUsage.RENDER_ATTACHMENT | TextureUsage.COPY_SRC,
      });
      return context;
    });
    this.#unconfigure = () => context.unconfigure();
    if (autoSize && isElement(canvas)) this.#sizer = new CanvasSizer(canvas, scope, maxPixelRatio);
    this.beginFrame();
  }

  get fullscreen(): boolean {
    const { canvas } = this;
    return isElement(canvas) && canvas.ownerDocument.fullscreenElement === canvas;
  }

  async setFullscreen(fullscreen: boolean): Promise<boolean> {
    const { canvas } = this;
    if (fullscreen === this.fullscreen || !isElement(canvas)) return fullscreen === this.fullscreen;
    try {
      await (fullscreen ? canvas.requestFullscreen() : canvas.ownerDocument.exitFullscreen());
      return true;
    } catch {
      return false;
    }
  }

  // Setting a canvas's size blanks it, so that waits until a frame is about to be drawn.
  beginFrame(): void {
    const { canvas } = this;
    const sizer = this.#sizer;
    sizer?.measure();
    const wanted = sizer ?? canvas;
    const fit = fitToDevice(this.device, wanted.width, wanted.height);
    const width = Math.round(wanted.width * fit);
    const height = Math.round(wanted.height * fit);
    const pixelRatio = (sizer?.pixelRatio ?? 1) * fit;
    if (width > 0 && height > 0) {
      if (canvas.width !== width) canvas.width = width;
      if (canvas.height !== height) canvas.height = height;
    }
    if (width === this.width && height === this.height && pixelRatio === this.pixelRatio) return;
    Object.assign(this, { width, height, pixelRatio });
    this.resized.emit();
  }

  endFrame(): void {
    // The browser presents by itself.
  }

  acquire(): GPUTexture {
    return (this.#drawn = this.#context.current.getCurrentTexture());
  }

  capture(): GPUTexture {
    const drawn = this.#drawn;
    const texture = this.acquire();
    // Once a frame has been shown, the canvas hands out a new texture, which is blank.
    if (texture !== drawn) this.pictureWanted.emit();
    return texture;
  }

  dispose(): void {
    this.#sizer?.dispose();
    this.#unconfigure();
  }
}
