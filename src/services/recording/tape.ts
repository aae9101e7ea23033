import type { Display } from '../../interfaces/display.js';
import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import type { Recorder, StateProbe } from '../../interfaces/recorder.js';
import type { GameClock } from '../time/game-clock-token.js';
import type { SurfaceState } from './tape-events.js';

/**
 * Stands between the game and all that comes from outside it. One kind of tape notes what passes;
 * the other puts what was noted in its place. Both count time in the same way, here.
 */
export abstract class Tape implements Recorder {
  frames = 0;
  steps = 0;
  pointerLocked = false;
  abstract readonly replaying: boolean;
  /** 0 between frames. */
  protected moment = 0;
  private readonly uses = new Map<string, number>();

  abstract save(): string;
  abstract capture<T>(name: string, load: () => Promise<T>): Promise<T>;

  whenDone<T>(name: string, work: Promise<T>): Promise<T> {
    const arrive = this.expect(name);
    return work.finally(() => new Promise<void>(arrive));
  }

  /** Notes that some work has begun. At its end, call the result with what is to follow. */
  abstract expect(name: string): (proceed: () => void) => void;
  abstract seed(own: number): number;
  abstract firstSurface(display: Display): SurfaceState;
  /** Begins the display's frame. It gives the same object until the surface changes. */
  abstract beginFrame(display: Display): SurfaceState;
  abstract elapsed(own: number): number;
  /** @param wasReset Whether `resetElapsed` has been called since the last time. */
  abstract syncClock(clock: GameClock, wasReset: boolean): void;
  abstract drain(source: InputSource, receive: (change: InputChange) => void): void;
  abstract endStep(probes: readonly StateProbe[]): void;

  endFrame(): void {
    this.frames++;
    this.moment = 0;
  }

  /** Tells one use of a name from the next. */
  protected keyFor(name: string): string {
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    return `${name} #${use}`;
  }
}
