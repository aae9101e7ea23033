import type { Device } from '../../interfaces/device.js';
import type { Display } from '../../interfaces/display.js';
import type { RenderPass } from '../../interfaces/render-pass.js';
import type { Signal } from '../../interfaces/signal.js';
import type { Surface } from '../../interfaces/surface.js';
import type { FrameRecorder } from './frame-recorder.js';

/** The drawing half of the loop: puts a frame on the surface whenever there can be one. */
export class Presenter {
  constructor(
    private readonly device: Device,
    private readonly display: Display,
    private readonly surface: Surface,
    private readonly recorder: FrameRecorder,
  ) {}

  get pictureWanted(): Signal {
    return this.display.pictureWanted;
  }

  beginFrame(): void {
    this.display.beginFrame();
  }

  draw(passes: readonly RenderPass[]): void {
    const { surface } = this;
    if (this.device.state !== 'ready' || surface.width === 0 || surface.height === 0) return;
    // First, so that the browser readies the picture while the passes cull and sort.
    this.display.acquire();
    this.recorder.draw(surface, surface.background, passes);
  }

  endFrame(): void {
    // An update may have drawn to an offscreen target in a frame that was then skipped.
    this.recorder.submit();
    this.display.endFrame();
  }
}
