import type { VoiceMix } from '../../interfaces/audio-output.js';

/** Time summed from steps falls just short of a whole number of them. */
export const ROUNDING = 1e-9;

/** The record that a voice writes and its output reads. */
export class LiveMix implements VoiceMix {
  level = 0;
  target = 0;
  fadeLeft = 0;
  revision = 0;
  gain = 1;
  pitch = 1;
  pan = 0;
  paused = false;
  loop = false;
  music = false;
  /** The output's time that `level` is true for. */
  time = 0;

  constructor(
    readonly name: string,
    readonly bus: string,
    readonly source: VoiceMix['source'],
  ) {}

  fade(target: number, seconds: number): void {
    if (seconds === 0) this.level = target;
    this.target = target;
    this.fadeLeft = seconds;
    this.revision++;
  }

  catchUp(now: { readonly time: number }): void {
    const { time } = now;
    const passed = this.paused ? 0 : time - this.time;
    this.time = time;
    if (passed + ROUNDING >= this.fadeLeft) {
      this.level = this.target;
      this.fadeLeft = 0;
    } else {
      this.level += ((this.target - this.level) * passed) / this.fadeLeft;
      this.fadeLeft -= passed;
    }
  }
}
