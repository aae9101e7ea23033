import { invalidArgument } from '../../errors/mortise-error.js';
import type { ModelClip } from '../../formats/model/model.js';
import { KeySampler } from '../../math/key-sampler.js';
import { checkOptionNames } from '../../errors/options.js';
import { LOOP_MODES, timesPassed, wrapTime, type LoopMode } from './clip-time.js';
import type { Track } from './tracks.js';

/** A moment of a clip that a game wants to hear of, such as a footfall. */
export interface ClipEvent {
  readonly name: string;
  /** In seconds from the clip's start. */
  readonly time: number;
}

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
const NO_EVENTS: readonly ClipEvent[] = [];

/** One clip that is playing. Change any of it as it goes. */
export class Playback {
  /** It runs on past the clip's end, unless that is clamped. Setting it passes no event. */
  time = 0;
  speed = 1;
  weight = 1;
  loop: LoopMode = 'repeat';
  events = NO_EVENTS;
  /** @internal How far it has faded in, and by how much that changes each second. */
  presence = 1;
  /** @internal */
  fadeRate = 0;
  /** @internal The times that the latest update went between. */
  readonly stretch = { from: NaN, to: NaN, duration: NaN, loop: this.loop };
  /** @internal */
  readonly sampler = new KeySampler();
  /** @internal Its track for each of the animator's channels. */
  byChannel: readonly (Track | undefined)[] = [];

  /** @internal */
  constructor(
    readonly clip: ModelClip,
    /** @internal */
    readonly tracks: readonly Track[],
  ) {}

  /** Whether a clamped clip has reached the end that it was heading for. It holds that pose. */
  get finished(): boolean {
    return (
      this.loop === 'clamp' && (this.speed < 0 ? this.time <= 0 : this.time >= this.clip.duration)
    );
  }

  /** @internal */
  get gone(): boolean {
    return this.presence <= 0 && this.fadeRate < 0;
  }

  /** Fades out over that many seconds, and ends. What only it moved goes back to rest. */
  stop(fade = 0): void {
    checkFade(fade);
    this.fadeRate = fade > 0 ? -Math.max(this.presence, 1e-9) / fade : -1;
    if (fade === 0) this.presence = 0;
  }

  /** @internal Takes the options that are given. */
  adjust({ loop, speed, weight, time, events }: PlayOptions): void {
    if (loop !== undefined) this.loop = loop;
    if (speed !== undefined) this.speed = speed;
    if (weight !== undefined) this.weight = weight;
    if (time !== undefined) this.time = time;
    if (events !== undefined) this.events = events;
  }

  /** @internal The same, and comes in or back. */
  start(options: PlayOptions, isNew: boolean): void {
    const { speed = 1, fade = 0 } = options;
    if (isNew && speed < 0) this.time = this.clip.duration;
    this.adjust(options);
    this.fadeRate = fade > 0 ? (1 - this.presence) / fade : 0;
    if (fade === 0) this.presence = 1;
  }

  /** @internal Adds the names of the events that it passes to `passed`. */
  advance(step: { readonly delta: number }, passed: string[]): void {
    const { stretch, events, loop } = this;
    const { duration } = this.clip;
    if (loop === 'clamp') this.time = Math.min(Math.max(this.time, 0), duration);
    stretch.from = this.time;
    stretch.to = this.time + this.speed * step.delta;
    stretch.duration = duration;
    stretch.loop = loop;
    for (let at = 0; this.fadeRate >= 0 && at < events.length; at++) {
      // However fast it plays, the list stays short.
      for (let count = Math.min(timesPassed(stretch, events[at]), 100); count > 0; count--)
        passed.push(events[at].name);
    }
    this.time = loop === 'clamp' ? Math.min(Math.max(stretch.to, 0), duration) : stretch.to;
    this.presence = Math.min(Math.max(this.presence + this.fadeRate * Math.abs(step.delta), 0), 1);
    // A sum of steps may fall just short of the end of a fade.
    if (this.fadeRate !== 0 && Math.abs(this.presence - +(this.fadeRate > 0)) < 1e-9)
      this.presence = +(this.fadeRate > 0);
  }

  /** @internal Points the sampler at the present moment. */
  seek(): void {
    const { sampler, stretch } = this;
    sampler.time = this.time;
    stretch.duration = this.clip.duration;
    stretch.loop = this.loop;
    wrapTime(sampler, stretch);
  }
}

export function checkPlayOptions(options: PlayOptions): void {
  checkOptionNames('a playback', options, OPTIONS);
  const { loop = 'repeat', speed = 1, time = 0, weight = 1, fade = 0 } = options;
  if (!LOOP_MODES.includes(loop)) throw invalidArgument('loop', LOOP_MODES.join(' or '), loop);
  if (!Number.isFinite(speed)) throw invalidArgument('speed', 'a finite number', speed);
  if (!Number.isFinite(time)) throw invalidArgument('time', 'a finite number', time);
  if (!(weight >= 0 && weight < Infinity)) throw invalidArgument('weight', '0 or more', weight);
  checkFade(fade);
}

function checkFade(fade: number): void {
  if (!(fade >= 0 && fade < Infinity)) throw invalidArgument('fade', 'seconds, 0 or more', fade);
}
