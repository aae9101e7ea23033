import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { SpriteClip } from '../../interfaces/atlases.js';
import { checkLooping } from './check-clip.js';

/** A frame of a clip that a game wants to hear of, such as a footfall. */
export interface FrameEvent {
  readonly name: string;
  /** An index of the clip's frames. */
  readonly frame: number;
}

/** `loop` and `passes` are the clip's if left out; a `loop` of your own has no end unless clamped. */
export interface SpritePlayOptions extends Pick<SpriteClip, 'loop' | 'passes'> {
  /** 1 if left out. It may be negative. */
  readonly speed?: number;
  /** Where to start: at the beginning, or at the end if the speed is negative. */
  readonly time?: number;
  readonly events?: readonly FrameEvent[];
}

const OPTIONS = ['loop', 'passes', 'speed', 'time', 'events'];

export function checkSpritePlayOptions(options: SpritePlayOptions, clip: SpriteClip): void {
  checkOptionNames('a playback', options, OPTIONS);
  checkLooping(options);
  const { speed = 1, time = 0, events } = options;
  if (!Number.isFinite(speed)) throw invalidArgument('speed', 'a finite number', speed);
  if (!Number.isFinite(time)) throw invalidArgument('time', 'a finite number', time);
  if (events && !areOnFrames(events, clip)) {
    const rule = `a list of { name, frame }, within the clip's ${clip.frames.length} frames`;
    throw invalidArgument('events', rule, asJson(events));
  }
}

function areOnFrames(events: readonly FrameEvent[], { frames }: SpriteClip): boolean {
  for (let at = 0; at < events.length; at++) {
    const { name, frame } = events[at];
    if (typeof name !== 'string' || !Number.isInteger(frame) || !(frame in frames)) return false;
  }
  return Array.isArray(events);
}
