import type { ErrorCode } from '../../errors/error-code.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Display } from '../../interfaces/display.js';
import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import type { ReplayDifference, StateProbe } from '../../interfaces/recorder.js';
import type { GameClock } from '../time/game-clock-token.js';
import { Arrivals, type Holdup } from './arrivals.js';
import { Hasher } from './hasher.js';
import { describeMathGap } from './math-prints.js';
import { writeReplayFile, type ReplayData } from './replay-file.js';
import { lengthOfRuns, RunReader } from './runs.js';
import { isArrival } from './tape-events.js';
import type { ClockSettings, Happening, SurfaceState, TapeEvent } from './tape-events.js';
import { Tape } from './tape.js';

/** What a replay sizes as the surface was: a canvas, or the `window` of a host in Node. */
export interface ReplayScreen {
  width: number;
  height: number;
}

/** A frame run past the end of the recording is live: it takes the host's time and input. */
export class TapeReader extends Tape {
  readonly replaying = true;
  readonly length: number;
  difference: ReplayDifference | undefined;
  /** The recorded length of the latest frame, in seconds. */
  duration = 0;
  private readonly arrivals: Arrivals;
  private readonly events: readonly TapeEvent[];
  private readonly frameRuns: RunReader;
  private readonly hashes: ReadonlyMap<string, RunReader>;
  private readonly hasher = new Hasher();
  private nextEvent = 1;
  private live = false;
  private surface: SurfaceState;
  private settings: ClockSettings | undefined;

  constructor(
    private readonly data: ReplayData,
    private readonly screen: ReplayScreen,
  ) {
    super();
    this.length = lengthOfRuns(data.frames);
    this.arrivals = new Arrivals(data);
    this.events = data.events.filter(({ what }) => !isArrival(what));
    this.surface = this.events[0].what as SurfaceState;
    this.frameRuns = new RunReader(data.frames);
    this.hashes = new Map([...data.hashes].map(([name, runs]) => [name, new RunReader(runs)]));
  }

  save(): string {
    return writeReplayFile(this.data);
  }

  capture<T>(name: string, load: () => Promise<T>): Promise<T> {
    if (this.live) return load();
    const key = this.keyFor(name);
    return new Promise((resolve, reject) => {
      if (!this.arrivals.knows(key)) {
        throw new MortiseError('replay-differs', this.unexpected(key).message);
      }
      this.arrivals.hold(key, (arrival) => {
        if (arrival?.type === 'result') resolve(structuredClone(arrival.values[0]) as T);
        if (arrival?.type !== 'error') return;
        const { code, text } = arrival;
        reject(code ? new MortiseError(code as ErrorCode, text) : new Error(text));
      });
    });
  }

  expect(name: string): (proceed: () => void) => void {
    const key = this.keyFor(name);
    const { arrivals } = this;
    arrivals.begun.add(key);
    return (proceed) => {
      if (!arrivals.begun.delete(key) || this.moment > 0 || this.live) return proceed();
      if (arrivals.knows(key)) return arrivals.hold(key, () => proceed());
      this.unexpected(key);
      proceed();
    };
  }

  /** Call it until it gives undefined, and then run the next frame. */
  deliver(): Holdup | undefined {
    return this.arrivals.deliver(this.frames + 1);
  }

  seed(): number {
    return this.data.seed;
  }

  firstSurface(display: Display): SurfaceState {
    this.fit(display);
    display.endFrame();
    return this.surface;
  }

  beginFrame(display: Display): SurfaceState {
    this.moment = 1;
    this.live = this.frames >= this.length;
    const what = this.take();
    if (what?.type === 'surface') this.surface = what;
    this.fit(display);
    return this.surface;
  }

  elapsed(own: number): number {
    return this.live ? own : (this.duration = this.data.durations[this.frameRuns.next()]);
  }

  syncClock(clock: GameClock): void {
    this.moment++;
    for (let what = this.take(); what; what = this.take()) {
      if (what.type === 'reset') clock.resetElapsed();
      else if (what.type === 'clock') this.settings = what;
      else this.outOfStep();
    }
    if (!this.settings || this.live) return;
    clock.mode = this.settings.mode;
    clock.step = this.settings.step;
    clock.maxCatchUp = this.settings.maxCatchUp;
    clock.timeScale = this.settings.timeScale;
    clock.paused = this.settings.paused;
  }

  drain(source: InputSource, receive: (change: InputChange) => void): void {
    source.drain(this.live ? receive : ignore);
    if (this.moment === 0) return;
    this.moment++;
    for (let what = this.take(); what; what = this.take()) {
      if (what.type === 'lock') this.pointerLocked = what.locked;
      else receive(what as InputChange);
    }
  }

  endStep(probes: readonly StateProbe[]): void {
    const { hashEvery, math } = this.data;
    if (++this.steps % hashEvery !== 0 || this.live || this.difference) return;
    let parts: string[] | undefined;
    for (let index = 0; index < probes.length; index++) {
      const probe = probes[index];
      const recorded = this.hashes.get(probe.name);
      if (recorded && recorded.next() !== this.hasher.of(probe)) (parts ??= []).push(probe.name);
    }
    if (!parts) return;
    const since = hashEvery > 1 ? ` The hash before was at step ${this.steps - hashEvery}.` : '';
    this.differ(this.steps, parts, `in ${parts.join(', ')}.${since}${describeMathGap(math)}`);
  }

  override endFrame(): void {
    const frame = this.frames + 1;
    const missed = (this.events.at(this.nextEvent)?.frame ?? Infinity) <= frame;
    const overran = frame <= this.length && this.steps > this.data.steps;
    const fellShort = frame === this.length && this.steps < this.data.steps;
    if (missed || overran || fellShort) this.outOfStep();
    super.endFrame();
  }

  /** Notes a difference that no probe found. Only the first difference of all is kept. */
  differInTiming(problem: string): ReplayDifference {
    return this.differ(this.steps + 1, ['timing'], `in timing: ${problem}.`);
  }

  dispose(): void {
    this.live = true;
    this.arrivals.release();
  }

  private unexpected(key: string): ReplayDifference {
    return this.differInTiming(`the game waited for "${key}", which it did not when recorded`);
  }

  private outOfStep(): void {
    this.differInTiming('the frame ran other updates than it did when recorded');
  }

  private differ(step: number, parts: string[], how: string): ReplayDifference {
    const frame = this.frames + 1;
    const message = `The replay first differs from its recording at step ${step} (frame ${frame}), ${how}`;
    return (this.difference ??= { step, frame, parts, message });
  }

  private take(): Happening | undefined {
    const event = this.events.at(this.nextEvent);
    if (event?.frame !== this.frames + 1 || event.moment !== this.moment) return undefined;
    this.nextEvent++;
    return event.what;
  }

  private fit(display: Display): void {
    const { screen } = this;
    const { width, height } = this.surface;
    // Setting a canvas's size blanks it, even to the size that it has.
    if (screen.width !== width) screen.width = width;
    if (screen.height !== height) screen.height = height;
    display.beginFrame();
    if (display.width === width && display.height === height) return;
    const problem = `The recording needs a surface of ${width}×${height}, not ${display.width}×${display.height}`;
    const advice = 'Give browserHost { autoSize: false }, or another host a pixelRatio of 1';
    throw new MortiseError('invalid-argument', `${problem}. ${advice}.`);
  }
}

function ignore(): void {
  // The watcher's own input is not the game's.
}
