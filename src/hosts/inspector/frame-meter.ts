import type { Device } from '../../interfaces/device.js';
import type { Display } from '../../interfaces/display.js';
import type { FrameSample, PassTiming } from '../../interfaces/inspector.js';
import { intercept } from '../shared/intercept.js';
import { countCommands, NO_COUNTS } from './count-commands.js';
import { PassTimer } from './pass-timer.js';

export const KEPT_FRAMES = 120;

/** Measures frames. While it is stopped, no code of its own runs in one. */
export class FrameMeter {
  samples: FrameSample[] = [];
  private readonly counts = { ...NO_COUNTS };
  private stops: (() => void)[] = [];
  private stopCounting: (() => void) | undefined;
  private timer: PassTimer | undefined;

  constructor(
    private readonly device: Device,
    private readonly display: Display,
  ) {}

  get running(): boolean {
    return this.stops.length > 0;
  }

  get timings(): readonly PassTiming[] | undefined {
    return this.device.features.has('timestamp-query') ? (this.timer?.timings ?? []) : undefined;
  }

  start(): void {
    let began: number | undefined;
    let interval = 0;
    this.samples = [];
    Object.assign(this.counts, NO_COUNTS);
    this.stops = [
      this.device.changed.subscribe(() => this.followDevice()),
      intercept(this.display, 'beginFrame', (beginFrame) => () => {
        const now = performance.now();
        interval = now - (began ?? now);
        began = now;
        beginFrame();
      }),
      intercept(this.display, 'endFrame', (endFrame) => () => {
        endFrame();
        // A script may have opened the inspector in the middle of this frame.
        if (began !== undefined) this.record(interval, performance.now() - began);
      }),
    ];
    this.followDevice();
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.followDevice();
  }

  private record(interval: number, cpu: number): void {
    if (this.samples.push({ interval, cpu, ...this.counts }) > KEPT_FRAMES) this.samples.shift();
    Object.assign(this.counts, NO_COUNTS);
    this.timer?.endFrame();
  }

  private followDevice(): void {
    const { device } = this;
    this.stopCounting?.();
    this.timer?.dispose();
    this.stopCounting = this.timer = undefined;
    if (!this.running || device.state !== 'ready') return;
    if (device.features.has('timestamp-query')) this.timer = new PassTimer(device);
    this.stopCounting = countCommands(device.gpu, this.counts, this.timer);
  }
}
