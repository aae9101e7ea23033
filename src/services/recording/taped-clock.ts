import type { GameClock } from '../time/game-clock-token.js';
import type { Tape } from './tape.js';

/**
 * Shows the tape its settings each time that the loop is about to act on them. So a pause or a
 * single step is recorded whoever made it, and a replay needs no inspector to repeat it.
 */
export class TapedClock implements GameClock {
  private wasReset = false;

  constructor(
    private readonly inner: GameClock,
    private readonly tape: Tape,
  ) {}

  get time(): number {
    return this.inner.time;
  }
  get delta(): number {
    return this.inner.delta;
  }
  get frame(): number {
    return this.inner.frame;
  }
  get interpolation(): number {
    return this.inner.interpolation;
  }
  get runningSlowly(): boolean {
    return this.inner.runningSlowly;
  }
  get stopped(): boolean {
    return this.inner.stopped;
  }

  get mode(): GameClock['mode'] {
    return this.inner.mode;
  }
  set mode(mode: GameClock['mode']) {
    this.inner.mode = mode;
  }

  get step(): number {
    return this.inner.step;
  }
  set step(seconds: number) {
    this.inner.step = seconds;
  }

  get maxCatchUp(): number {
    return this.inner.maxCatchUp;
  }
  set maxCatchUp(seconds: number) {
    this.inner.maxCatchUp = seconds;
  }

  get timeScale(): number {
    return this.inner.timeScale;
  }
  set timeScale(scale: number) {
    this.inner.timeScale = scale;
  }

  get paused(): boolean {
    return this.inner.paused;
  }
  set paused(paused: boolean) {
    this.inner.paused = paused;
  }

  suppressDraw(): void {
    this.inner.suppressDraw();
  }

  resetElapsed(): void {
    this.inner.resetElapsed();
    this.wasReset = true;
  }

  beginFrame(elapsed: number): void {
    this.sync();
    this.inner.beginFrame(this.tape.elapsed(elapsed));
  }

  beginStep(): boolean {
    this.sync();
    return this.inner.beginStep();
  }

  beginVariableUpdate(): void {
    this.inner.beginVariableUpdate();
  }

  beginDraw(): boolean {
    this.sync();
    return this.inner.beginDraw();
  }

  private sync(): void {
    this.tape.syncClock(this, this.wasReset);
    this.wasReset = false;
  }
}
