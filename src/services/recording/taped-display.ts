import type { Display } from '../../interfaces/display.js';
import type { Signal } from '../../interfaces/signal.js';
import { Emitter } from '../emitter.js';
import type { SurfaceState } from './tape-events.js';
import type { Tape } from './tape.js';

/** Tells the tape where frames begin and end, and shows the game the surface that the tape has. */
export class TapedDisplay implements Display {
  readonly resized = new Emitter();
  readonly format: GPUTextureFormat;
  readonly pictureWanted: Signal;
  private state: SurfaceState;

  constructor(
    private readonly inner: Display,
    private readonly tape: Tape,
  ) {
    this.format = inner.format;
    this.pictureWanted = inner.pictureWanted;
    this.state = tape.firstSurface(inner);
  }

  get width(): number {
    return this.state.width;
  }

  get height(): number {
    return this.state.height;
  }

  get pixelRatio(): number {
    return this.state.pixelRatio;
  }

  get fullscreen(): boolean {
    return this.state.fullscreen;
  }

  setFullscreen(fullscreen: boolean): Promise<boolean> {
    return this.tape.capture('fullscreen', () => this.inner.setFullscreen(fullscreen));
  }

  beginFrame(): void {
    const last = this.state;
    this.state = this.tape.beginFrame(this.inner);
    if (this.state === last) return;
    const sameSize = last.width === this.width && last.height === this.height;
    if (!sameSize || last.pixelRatio !== this.pixelRatio) this.resized.emit();
  }

  endFrame(): void {
    this.tape.endFrame();
    this.inner.endFrame();
  }

  acquire(): GPUTexture {
    return this.inner.acquire();
  }

  capture(): GPUTexture {
    return this.inner.capture();
  }
}
