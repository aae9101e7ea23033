/** What a clip does past its ends: start again, hold still, or turn back. */
export type LoopMode = 'repeat' | 'clamp' | 'pingPong';

export const LOOP_MODES: readonly LoopMode[] = ['repeat', 'clamp', 'pingPong'];

/** Brings any time, however far before or after a clip, to the moment of it that is shown. */
export function wrapTime(
  moment: { time: number },
  { duration, loop }: Pick<Stretch, 'duration' | 'loop'>,
): void {
  const { time } = moment;
  if (loop === 'clamp' || !(duration > 0)) {
    moment.time = Math.min(Math.max(time, 0), duration);
    return;
  }
  const period = loop === 'repeat' ? duration : duration * 2;
  const within = time - Math.floor(time / period) * period;
  moment.time = within > duration ? period - within : within;
}

/** A stretch of a playback's time, forwards or backwards. It takes in `from`, and not `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly duration: number;
  readonly loop: LoopMode;
}

/** How many times a stretch passes a moment of the clip. */
export function timesPassed(
  { from, to, duration, loop }: Stretch,
  event: { readonly time: number },
): number {
  const moment = Math.min(event.time, duration);
  if (from === to) return 0;
  const sign = to > from ? 1 : -1;
  if (loop === 'clamp' || !(duration > 0)) {
    // The end that it stops at is passed on arriving, and not again while it stays there.
    const stop = sign > 0 ? duration : 0;
    if ((from - stop) * sign >= 0 && duration > 0) return 0;
    const arrives = (to - stop) * sign >= 0;
    return (moment - from) * sign >= 0 && (arrives || (to - moment) * sign > 0) ? 1 : 0;
  }
  const period = (loop === 'repeat' ? duration : duration * 2) * sign;
  const outward = Math.ceil((to - moment) / period) - Math.ceil((from - moment) / period);
  // A loop's two ends are one moment, but on setting out only the start has been reached.
  const start = sign > 0 ? 0 : duration;
  if (loop === 'repeat') {
    return from === start && moment === duration - start ? outward - 1 : outward;
  }
  if (moment <= 0 || moment >= duration) return outward;
  return outward + Math.ceil((to + moment) / period) - Math.ceil((from + moment) / period);
}
