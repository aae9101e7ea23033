import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { ModelClip } from '../../formats/model/model.js';
import { LOOP_MODES, type LoopMode } from './clip-time.js';

/** A moment of a clip that a game wants to hear of, such as a footfall. */
export interface ClipEvent {
  readonly name: string;
  /** In seconds from the clip's start. */
  readonly time: number;
}

/** How an `Animator` plays a clip. */
export interface PlayOptions {
  /** `'repeat'` if left out. */
  readonly loop?: LoopMode;
  /** 1 if left out. It may be negative. */
  readonly speed?: number;
  /** Where to start: at the beginning, or at the end if the speed is negative. */
  readonly time?: number;
  /** 1 if left out. */
  readonly weight?: number;
  /** Seconds over which to come in, and for `play` over which the others go. */
  readonly fade?: number;
  readonly events?: readonly ClipEvent[];
}

const OPTIONS = ['loop', 'speed', 'time', 'weight', 'fade', 'events'];

export function checkPlayOptions(options: PlayOptions, clip: ModelClip): void {
  checkOptionNames('a playback', options, OPTIONS);
  const { loop = 'repeat', speed = 1, time = 0, weight = 1, fade = 0, events } = options;
  if (!LOOP_MODES.includes(loop)) throw invalidArgument('loop', LOOP_MODES.join(' or '), loop);
  if (!Number.isFinite(speed)) throw invalidArgument('speed', 'a finite number', shown(speed));
  if (!Number.isFinite(time)) throw invalidArgument('time', 'a finite number', shown(time));
  if (!(weight >= 0 && weight < Infinity)) throw invalidArgument('weight', '0 or more', weight);
  checkFade(fade);
  if (events && !areWithin(events, clip)) {
    const rule = `a list of { name, time }, within the clip's ${clip.duration} seconds`;
    throw invalidArgument('events', rule, asJson(events));
  }
}

export function checkFade(fade: number): void {
  if (!(fade >= 0 && fade < Infinity)) throw invalidArgument('fade', 'seconds, 0 or more', fade);
}

function areWithin(events: readonly ClipEvent[], { duration }: ModelClip): boolean {
  for (let at = 0; at < events.length; at++) {
    const { name, time } = events[at];
    // A duration is a single-precision key time, which may fall just short of the round number.
    if (typeof name !== 'string' || !(time >= 0 && Math.fround(time) <= Math.fround(duration))) {
      return false;
    }
  }
  return Array.isArray(events);
}

function shown(value: unknown): unknown {
  return typeof value === 'string' ? `"${value}"` : value;
}
