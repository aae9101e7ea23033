import { invalidArgument } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { System } from '../../interfaces/system.js';
import type { Timer, Timers } from '../../interfaces/timers.js';
import type { Guard } from '../../scene/guard.js';

/** Sixty steps of 1/60 add up to a hair less than one second. */
const ROUNDING = 1e-7;

class GameTimer implements Timer {
  constructor(
    public due: number,
    readonly period: number | undefined,
    public callback: (() => void) | undefined,
    /** The update it was made in, which it must not fire in. */
    readonly madeIn: number,
  ) {}

  get active(): boolean {
    return this.callback !== undefined;
  }

  cancel(): void {
    this.callback = undefined;
  }
}

export class GameTimers implements Timers, System {
  readonly order = -100;
  /** The soonest is last. */
  private readonly queue: GameTimer[] = [];
  private updates = 0;

  constructor(
    private readonly clock: Clock,
    private readonly guard: Guard,
  ) {}

  after(seconds: number, callback: () => void): Timer {
    if (!(seconds >= 0)) throw invalidArgument("A timer's delay", '0 or more seconds', seconds);
    return this.schedule(
      new GameTimer(this.clock.time + seconds, undefined, callback, this.updates),
    );
  }

  every(seconds: number, callback: () => void): Timer {
    if (!(seconds >= 1e-6)) {
      throw invalidArgument("A timer's period", 'a microsecond or more', seconds);
    }
    return this.schedule(new GameTimer(this.clock.time + seconds, seconds, callback, this.updates));
  }

  update(): void {
    this.updates++;
    for (let next = this.queue.at(-1); next && this.isDue(next); next = this.queue.at(-1)) {
      this.queue.pop();
      this.fire(next);
    }
  }

  dispose(): void {
    for (const call of this.queue.splice(0)) call.cancel();
  }

  private isDue({ due, madeIn }: GameTimer): boolean {
    return due <= this.clock.time + ROUNDING && madeIn < this.updates;
  }

  private fire(call: GameTimer): void {
    const { callback, period } = call;
    if (!callback) return;
    if (period !== undefined) {
      call.due += period;
      this.schedule(call);
    }
    this.guard.call(call, 'callback');
    if (period === undefined) call.cancel();
  }

  private schedule(call: GameTimer): Timer {
    const { queue } = this;
    let low = 0;
    for (let high = queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (queue[middle].due > call.due) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, call);
    return call;
  }
}
