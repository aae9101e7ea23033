import { invalidArgument } from '../../errors/mortise-error.js';
import type { AtlasFrame, SpriteClip } from '../../interfaces/atlases.js';
import type { LoopMode } from '../../scene/animation/clip-time.js';
import type { PassedFrames } from './passed-frames.js';
import type { FrameEvent, SpritePlayOptions } from './sprite-play-options.js';
import { timelineOf, type Timeline } from './timeline.js';

const NO_EVENTS: readonly FrameEvent[] = [];
/** A sum of steps may fall just short of the end of a frame. */
const SLACK = 1e-7;

/** What a playback needs of its sprite. */
interface Player {
  frame: AtlasFrame;
  readonly speed: number;
}

/** The clip that an `AnimatedSprite` is playing. To change its `loop` or `passes`, play it again. */
export class SpritePlayback {
  /** It may be 0 or negative. */
  speed = 1;
  events = NO_EVENTS;
  readonly #sprite: Player;
  /** A record, so that V8 boxes none of its fractions. */
  readonly #moment = { time: 0, slack: SLACK, step: 0 };
  #loop: LoopMode = 'repeat';
  #passes: number | undefined;
  #timeline!: Timeline;
  #step = 0;
  #index = 0;
  /** The step that it stops on, and when that ends. */
  #lastStep = Infinity;
  #end = Infinity;
  /** Whether the events of the frame that it started on are still to be raised. */
  #fresh = true;

  /** @internal */
  constructor(
    readonly clip: SpriteClip,
    sprite: Player,
    options: SpritePlayOptions,
  ) {
    this.#sprite = sprite;
    this.#setLoop(clip.loop ?? 'repeat', clip.passes);
    this.adjust(options);
    if (options.time === undefined && this.speed < 0) {
      this.time = this.#end < Infinity ? this.#end : this.#timeline.period;
    }
  }

  get loop(): LoopMode {
    return this.#loop;
  }

  /** In seconds. It runs on past the end of a loop. Setting it passes no event. */
  get time(): number {
    return this.#moment.time;
  }
  set time(time: number) {
    this.#moment.time = time;
    this.#seek();
  }

  /** Which of the clip's frames is shown. */
  get index(): number {
    return this.#index;
  }

  /** Whether a clip that ends has reached the end that it was heading for. It holds that frame. */
  get finished(): boolean {
    if (this.#end === Infinity) return false;
    return this.speed < 0 ? this.#moment.time <= SLACK : this.#moment.time >= this.#end - SLACK;
  }

  /** @internal Takes the options that are given. */
  adjust({ loop, passes, speed, time, events }: SpritePlayOptions): void {
    const loops = loop !== undefined || passes !== undefined;
    const relooped = loops && ((loop ?? this.#loop) !== this.#loop || passes !== this.#passes);
    if (relooped) this.#setLoop(loop ?? this.#loop, passes);
    if (speed !== undefined) this.speed = speed;
    if (events !== undefined) this.events = events;
    if (time !== undefined) {
      this.#moment.time = time;
      this.#fresh = true;
    }
    if (this.#fresh || relooped) this.#seek();
  }

  /** @internal */
  advance(update: { readonly delta: number }, passed: PassedFrames): void {
    const travel = update.delta * this.speed * this.#sprite.speed;
    if (travel === 0) return;
    const from = this.#step;
    const skip = this.#fresh ? 0 : 1;
    this.#moment.time += travel;
    this.#fresh = false;
    this.#seek();
    passed.timeline = this.#timeline;
    passed.events = this.events;
    passed.first = travel > 0 ? from + skip : this.#step;
    passed.last = travel > 0 ? this.#step : from - skip;
  }

  #setLoop(loop: LoopMode, passes: number | undefined): void {
    this.#timeline = timelineOf(this.clip, loop === 'pingPong');
    this.#loop = loop;
    this.#passes = passes;
    const { order, starts, period } = this.#timeline;
    const { length } = this.clip.frames;
    const count = loop === 'clamp' ? 1 : (passes ?? Infinity);
    // Each pass of a ping-pong begins with the frame that the one before ended on.
    const steps = loop === 'pingPong' && length > 1 ? (length - 1) * count + 1 : length * count;
    this.#lastStep = steps - 1;
    this.#end =
      steps === Infinity
        ? Infinity
        : Math.floor(steps / order.length) * period + starts[steps % order.length];
  }

  #seek(): void {
    const moment = this.#moment;
    const { order } = this.#timeline;
    const ends = this.#end < Infinity;
    if (!Number.isFinite(moment.time)) {
      moment.time = 0;
      throw invalidArgument("A sprite's speed and time", 'finite numbers', 'NaN or Infinity');
    }
    if (ends) moment.time = Math.min(Math.max(moment.time, 0), this.#end);
    moment.slack = (this.speed < 0 ? -1 : 1) * SLACK;
    this.#timeline.findStep(moment);
    this.#step = ends ? Math.min(Math.max(moment.step, 0), this.#lastStep) : moment.step;
    this.#index = order[this.#step - Math.floor(this.#step / order.length) * order.length];
    this.#sprite.frame = this.clip.frames[this.#index];
  }
}
