import { invalidArgument } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';

/** The share of a step that may be missing. Frame times are rounded, and would stutter without it. */
const STEP_TOLERANCE = 0.015;
/** Extra steps owed at which the game counts as running slowly. */
const SLOW_LAG = 5;
const MODES = ['fixed', 'variable'];

/** The `Clock`, and the arithmetic of the loop that drives it. */
export class GameClock implements Clock {
  time = 0;
  delta = 0;
  frame = 0;
  runningSlowly = false;
  paused = false;
  private readonly settings = { step: 1 / 60, maxCatchUp: 0.5, timeScale: 1 };
  private currentMode: Clock['mode'] = 'fixed';
  private accumulator = 0;
  private frameDelta = 0;
  private frameStart = 0;
  private steps = 0;
  private lag = 0;
  private forgetElapsed = false;
  private skipDraw = false;

  get mode(): Clock['mode'] {
    return this.currentMode;
  }
  set mode(mode: Clock['mode']) {
    if (!MODES.includes(mode)) throw invalidArgument('clock.mode', "'fixed' or 'variable'", mode);
    this.currentMode = mode;
  }

  get step(): number {
    return this.settings.step;
  }
  set step(seconds: number) {
    this.settings.step = checkPositive('clock.step', seconds);
  }

  get maxCatchUp(): number {
    return this.settings.maxCatchUp;
  }
  set maxCatchUp(seconds: number) {
    this.settings.maxCatchUp = checkPositive('clock.maxCatchUp', seconds);
  }

  get timeScale(): number {
    return this.settings.timeScale;
  }
  set timeScale(scale: number) {
    if (!(scale >= 0 && scale < Infinity)) {
      throw invalidArgument('clock.timeScale', 'finite, and 0 or more', scale);
    }
    this.settings.timeScale = scale;
  }

  get interpolation(): number {
    return Math.min(Math.max(this.accumulator / this.step, 0), 1);
  }

  get stopped(): boolean {
    return this.paused || this.timeScale === 0;
  }

  resetElapsed(): void {
    this.accumulator = 0;
    // The stall that prompted this call is part of the next frame's elapsed time.
    this.forgetElapsed = true;
  }

  suppressDraw(): void {
    this.skipDraw = true;
  }

  beginFrame(elapsed: number): void {
    const { step, maxCatchUp, timeScale } = this.settings;
    const cap = this.forgetElapsed ? step : Math.max(maxCatchUp, step);
    this.forgetElapsed = false;
    this.frame++;
    this.frameStart = this.time;
    this.steps = this.delta = 0;
    this.frameDelta = this.stopped ? 0 : Math.min(Math.max(elapsed, 0), cap) * timeScale;
    const most = Math.max(maxCatchUp * Math.max(timeScale, 1), step);
    this.accumulator = Math.min(this.accumulator + this.frameDelta, most);
  }

  /** Begins a fixed step if one is owed. */
  beginStep(): boolean {
    const { step } = this.settings;
    if (this.stopped || this.accumulator < step * (1 - STEP_TOLERANCE)) return false;
    this.accumulator -= step;
    this.steps++;
    this.delta = step;
    if (this.mode === 'fixed') this.time += step;
    return true;
  }

  /** Begins the one update of a variable-step frame. */
  beginVariableUpdate(): void {
    this.delta = this.frameDelta;
    this.time += this.frameDelta;
  }

  /** Closes the frame's updates, and says whether to draw. */
  beginDraw(): boolean {
    this.delta = this.time - this.frameStart;
    // A game that was speeded up on purpose is not slow for running more steps.
    const extraSteps = this.steps - Math.max(Math.ceil(this.timeScale), 1);
    this.lag += Math.max(extraSteps, 0);
    this.runningSlowly = this.runningSlowly ? this.lag > 0 : this.lag >= SLOW_LAG;
    if (this.steps > 0 && extraSteps <= 0 && this.lag > 0) this.lag--;

    const draw = !this.skipDraw;
    this.skipDraw = false;
    return draw;
  }
}

function checkPositive(what: string, value: number): number {
  if (value > 0 && Number.isFinite(value)) return value;
  throw invalidArgument(what, 'a finite number above 0', value);
}
