import type { Pixels } from '../../imaging/pixels.js';
import type { Device } from '../../interfaces/device.js';
import type { Display } from '../../interfaces/display.js';
import type { Attachments, Background } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Surface } from '../../interfaces/surface.js';
import type { Texture } from '../../interfaces/texture.js';
import type { Guard } from '../../scene/guard.js';
import { Emitter } from '../emitter.js';
import { checkSamples, DEPTH_FORMAT, TargetBuffers } from './target-buffers.js';
import type { TextureReader } from './texture-reader.js';

export class DisplaySurface implements Surface {
  readonly label = 'surface';
  background: Background = { color: 0x000000 };
  depthFormat: GPUTextureFormat | undefined;
  readonly resized: Emitter;
  private sampleCount = 1;
  private readonly buffers: TargetBuffers;

  constructor(
    private readonly device: Device,
    private readonly display: Display,
    private readonly frame: Frame,
    private readonly reader: TextureReader,
    guard: Guard,
  ) {
    this.buffers = new TargetBuffers(device, this);
    this.resized = new Emitter(guard);
    display.resized.subscribe(() => {
      this.buffers.invalidate();
      this.resized.emit();
    });
  }

  get width(): number {
    return this.display.width;
  }

  get height(): number {
    return this.display.height;
  }

  get pixelRatio(): number {
    return this.display.pixelRatio;
  }

  get aspect(): number {
    return this.width > 0 && this.height > 0 ? this.width / this.height : 1;
  }

  get format(): GPUTextureFormat {
    return this.display.format;
  }

  get version(): number {
    return this.buffers.version;
  }

  get samples(): number {
    return this.sampleCount;
  }
  set samples(samples: number) {
    if (samples === this.sampleCount) return;
    this.sampleCount = checkSamples(this.label, samples);
    this.buffers.invalidate();
  }

  get depth(): boolean {
    return this.depthFormat !== undefined;
  }
  set depth(wanted: boolean) {
    if (wanted === this.depth) return;
    this.depthFormat = wanted ? DEPTH_FORMAT : undefined;
    this.buffers.invalidate();
  }

  get fullscreen(): boolean {
    return this.display.fullscreen;
  }

  setFullscreen(fullscreen: boolean): Promise<boolean> {
    return this.display.setFullscreen(fullscreen);
  }

  attachments(): Attachments {
    return this.buffers.around(this.display.acquire().createView());
  }

  async read(texture?: Texture, level = 0): Promise<Pixels> {
    const { width, height } = texture ?? this;
    if (width === 0 || height === 0) return { width, height, data: new Uint8Array() };
    this.frame.submit();
    return this.reader(this.device, texture?.resource.current ?? this.display.capture(), level);
  }
}
