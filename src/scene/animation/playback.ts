import { MortiseError } from '../../errors/mortise-error.js';
import type { ModelClip } from '../../formats/model/model.js';
import { KeySampler } from '../../math/key-sampler.js';
import { LOOP_MODES, timesPassed, wrapTime, type LoopMode } from './clip-time.js';
import { checkFade, checkPlayOptions, type ClipEvent, type PlayOptions } from './play-options.js';
import { sheetsOf, type Sheets } from './sheets.js';
import type { Track } from './tracks.js';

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
  presence = 0;
  /** @internal */
  fadeRate = 0;
  /** @internal The times that the latest update went between. */
  readonly stretch = { from: NaN, to: NaN, duration: NaN, loop: this.loop };
  /** @internal */
  readonly sampler = new KeySampler();
  /** @internal */
  readonly layout: Sheets;
  /** @internal Its track for each of the animator's channels. */
  byChannel: readonly (Track | undefined)[] = [];

  /** @internal */
  constructor(
    readonly clip: ModelClip,
    /** @internal */
    readonly tracks: readonly Track[],
  ) {
    this.layout = sheetsOf(tracks);
  }

  /** Whether a clamped clip has reached the end that it was heading for. It holds that pose. */
  get finished(): boolean {
    return (
      this.loop === 'clamp' && (this.speed < 0 ? this.time <= 0 : this.time >= this.clip.duration)
    );
  }

  /** The moment of the clip that is shown, from 0 to its duration. */
  get timeInClip(): number {
    this.seek();
    return this.sampler.time;
  }

  /** @internal */
  get leaving(): boolean {
    return this.fadeRate < 0;
  }

  /** @internal */
  get gone(): boolean {
    return this.presence <= 0 && this.leaving;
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

  /** @internal Comes in, or back, with the usual values for the options that are left out. */
  start({
    loop = 'repeat',
    speed = 1,
    weight = 1,
    events = NO_EVENTS,
    time,
    fade = 0,
  }: PlayOptions): void {
    this.adjust({ loop, speed, weight, events, time });
    this.fadeIn(fade);
  }

  /** @internal */
  fadeIn(fade: number): void {
    this.fadeRate = fade > 0 ? (1 - this.presence) / fade : 0;
    if (fade === 0) this.presence = 1;
  }

  /** @internal Fades from whatever weight it has to 1. */
  rise(fade: number): void {
    this.presence *= Math.min(this.weight, 1);
    this.weight = 1;
    this.fadeIn(fade);
  }

  /** @internal Adds the names of the events that it passes to `passed`. */
  advance(step: { readonly delta: number }, passed: string[]): void {
    const { stretch, events, loop } = this;
    const { duration } = this.clip;
    if (loop === 'clamp') this.time = Math.min(Math.max(this.time, 0), duration);
    stretch.from = this.time;
    stretch.to = this.time + this.speed * step.delta;
    if (!Number.isFinite(stretch.to + this.weight) || !LOOP_MODES.includes(loop)) this.#refuse();
    stretch.duration = duration;
    stretch.loop = loop;
    for (let at = 0; !this.leaving && at < events.length; at++) {
      // However fast it plays, the list stays short.
      for (let count = Math.min(timesPassed(stretch, events[at]), 100); count > 0; count--) {
        passed.push(events[at].name);
      }
    }
    this.time = loop === 'clamp' ? Math.min(Math.max(stretch.to, 0), duration) : stretch.to;
    this.presence = Math.min(Math.max(this.presence + this.fadeRate * Math.abs(step.delta), 0), 1);
    // A sum of steps may fall just short of the end of a fade.
    if (this.fadeRate !== 0 && Math.abs(this.presence - +(this.fadeRate > 0)) < 1e-9) {
      this.presence = +(this.fadeRate > 0);
    }
  }

  /** @internal Points the sampler at the present moment. */
  seek(): void {
    const { sampler, stretch } = this;
    sampler.time = this.time;
    stretch.duration = this.clip.duration;
    stretch.loop = this.loop;
    wrapTime(sampler, stretch);
  }

  #refuse(): never {
    const { loop, speed, time, weight } = this;
    checkPlayOptions({ loop, speed, time, weight }, this.clip);
    throw new MortiseError(
      'invalid-argument',
      "An animator's speed, and its clips', must be finite numbers.",
    );
  }
}
