import { codeOf, invalidArgument, messageOf } from '../../errors/mortise-error.js';
import { plainJson } from '../../formats/json/plain-json.js';
import type { Display } from '../../interfaces/display.js';
import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import type { RecordingSettings, StateProbe } from '../../interfaces/recorder.js';
import type { GameClock } from '../time/game-clock-token.js';
import { Hasher } from './hasher.js';
import { mathPrints } from './math-prints.js';
import { writeReplayFile } from './replay-file.js';
import { appendToRuns } from './runs.js';
import type { ClockSettings, Happening, SurfaceState, TapeEvent } from './tape-events.js';
import { Tape } from './tape.js';

export class TapeWriter extends Tape {
  readonly replaying = false;
  private readonly hashEvery: number;
  private readonly hasher = new Hasher();
  private readonly events: TapeEvent[] = [];
  private readonly unfinished = new Set<string>();
  private readonly durations = new Map<number, number>();
  private readonly frameRuns: number[] = [];
  private readonly hashes = new Map<string, number[]>();
  private firstSeed = 0;
  private duration = 0;
  private stepsOfWholeFrames = 0;
  private surface: SurfaceState | undefined;
  private settings: ClockSettings | undefined;
  private receive: ((change: InputChange) => void) | undefined;

  constructor({ hashEvery }: RecordingSettings) {
    super();
    if (!Number.isSafeInteger(hashEvery) || hashEvery < 1) {
      throw invalidArgument('hashEvery', 'a whole number from 1', hashEvery);
    }
    this.hashEvery = hashEvery;
  }

  save(): string {
    return writeReplayFile({
      seed: this.firstSeed,
      steps: this.stepsOfWholeFrames,
      durations: [...this.durations.keys()],
      frames: this.frameRuns,
      events: this.events.filter(({ frame, moment }) => frame <= this.frames || moment === 0),
      unfinished: [...this.unfinished],
      hashEvery: this.hashEvery,
      hashes: this.hashes,
      math: new Map(Object.entries(mathPrints())),
    });
  }

  async capture<T>(name: string, load: () => Promise<T>): Promise<T> {
    const key = this.keyFor(name);
    this.unfinished.add(key);
    try {
      // Awaited even if it throws at once, so that the outcome falls between frames.
      const value = await new Promise<T>((resolve) => resolve(load()));
      const json = value === undefined ? '' : plainJson(value, `Cannot capture "${name}"`);
      this.note({ type: 'result', key, values: JSON.parse(`[${json}]`) as unknown[] });
      return value;
    } catch (error) {
      this.note({ type: 'error', key, code: codeOf(error) ?? '', text: messageOf(error) });
      throw error;
    } finally {
      this.unfinished.delete(key);
    }
  }

  expect(name: string): (proceed: () => void) => void {
    const key = this.keyFor(name);
    this.unfinished.add(key);
    return (proceed) => {
      // Work that ends within its own frame does so in a replay too.
      if (this.unfinished.delete(key) && this.moment === 0) this.note({ type: 'done', key });
      proceed();
    };
  }

  seed(own: number): number {
    return (this.firstSeed = own);
  }

  firstSurface(display: Display): SurfaceState {
    const what = (this.surface = stateOf(display));
    this.events.unshift({ frame: 0, moment: 0, what });
    return what;
  }

  beginFrame(display: Display): SurfaceState {
    this.moment = 1;
    display.beginFrame();
    const last = this.surface;
    const sameSize = last?.width === display.width && last.height === display.height;
    if (sameSize && last.pixelRatio === display.pixelRatio) {
      if (last.fullscreen === display.fullscreen) return last;
    }
    return (this.surface = this.note(stateOf(display)));
  }

  elapsed(own: number): number {
    const { durations } = this;
    if (!durations.has(own)) durations.set(own, durations.size);
    this.duration = durations.get(own) ?? 0;
    return own;
  }

  syncClock(clock: GameClock, wasReset: boolean): void {
    this.moment++;
    if (wasReset) this.note({ type: 'reset' });
    const last = this.settings;
    const sameSteps =
      last?.mode === clock.mode && last.step === clock.step && last.maxCatchUp === clock.maxCatchUp;
    if (sameSteps && last.timeScale === clock.timeScale && last.paused === clock.paused) return;
    const { mode, step, maxCatchUp, timeScale, paused } = clock;
    this.settings = this.note({ type: 'clock', mode, step, maxCatchUp, timeScale, paused });
  }

  drain(source: InputSource, receive: (change: InputChange) => void): void {
    // A screenshot draws between frames, where a replay does not. Its input can wait.
    if (this.moment === 0) return;
    this.moment++;
    if (source.pointerLocked !== this.pointerLocked) {
      this.pointerLocked = source.pointerLocked;
      this.note({ type: 'lock', locked: this.pointerLocked });
    }
    this.receive = receive;
    source.drain(this.pass);
  }

  endStep(probes: readonly StateProbe[]): void {
    if (++this.steps % this.hashEvery !== 0) return;
    for (let index = 0; index < probes.length; index++) {
      const { name } = probes[index];
      let runs = this.hashes.get(name);
      if (!runs) this.hashes.set(name, (runs = []));
      appendToRuns(runs, this.hasher.of(probes[index]));
    }
  }

  override endFrame(): void {
    appendToRuns(this.frameRuns, this.duration);
    this.stepsOfWholeFrames = this.steps;
    super.endFrame();
  }

  private readonly pass = (change: InputChange): void => this.receive?.(this.note({ ...change }));

  private note<const T extends Happening>(what: T): T {
    this.events.push({ frame: this.frames + 1, moment: this.moment, what });
    return what;
  }
}

function stateOf({ width, height, pixelRatio, fullscreen }: Display): Happening & SurfaceState {
  return { type: 'surface', width, height, pixelRatio, fullscreen };
}
