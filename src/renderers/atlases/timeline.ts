import type { SpriteClip } from '../../interfaces/atlases.js';
import { checkClip } from './check-clip.js';

/**
 * One cycle of a clip. A step is one showing of a frame; steps are numbered on through every
 * cycle, and back before the first.
 */
export class Timeline {
  /** The clip's frame at each step. A ping-pong shows its two ends once a cycle. */
  readonly order: readonly number[];
  /** When each step starts, and last when the cycle ends. */
  readonly starts: Float64Array;
  readonly period: number;

  constructor({ durations }: SpriteClip, pingPong: boolean) {
    const forward = durations.map((_, index) => index);
    this.order = pingPong ? [...forward, ...forward.slice(1, -1).reverse()] : forward;
    this.starts = new Float64Array(this.order.length + 1);
    this.order.forEach((frame, at) => (this.starts[at + 1] = this.starts[at] + durations[frame]));
    this.period = this.starts[this.order.length];
  }

  /** Sets the step of a moment from its time, moved by its slack. */
  findStep(moment: { readonly time: number; readonly slack: number; step: number }): void {
    const { starts, period, order } = this;
    const time = moment.time + moment.slack;
    const cycles = Math.floor(time / period);
    const within = time - cycles * period;
    let at = 0;
    for (let end = order.length; end - at > 1;) {
      const middle = (at + end) >> 1;
      if (starts[middle] <= within) at = middle;
      else end = middle;
    }
    moment.step = cycles * order.length + at;
  }

  /** How many of the steps from `first` to `last`, both included, show a frame. */
  countShowings(frame: number, first: number, last: number): number {
    const { length } = this.order;
    let count = 0;
    for (let at = 0; at < length; at++) {
      if (this.order[at] !== frame) continue;
      count += Math.floor((last - at) / length) - Math.ceil((first - at) / length) + 1;
    }
    return count;
  }
}

const timelines = new WeakMap<SpriteClip, readonly [Timeline, Timeline]>();

/** Checks a clip the first time that it is played. */
export function timelineOf(clip: SpriteClip, pingPong: boolean): Timeline {
  let both = timelines.get(clip);
  if (!both) {
    both = [new Timeline(checkClip(clip), false), new Timeline(clip, true)];
    timelines.set(clip, both);
  }
  return both[pingPong ? 1 : 0];
}
