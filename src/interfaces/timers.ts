import { token } from '../wiring/token.js';

/** A callback that `Timers` has yet to call, or calls again and again. */
export interface Timer {
  /** False once it has been cancelled, or has fired for the last time. */
  readonly active: boolean;
  cancel(): void;
}

/** Callbacks on game time, from the `timers` module. They follow pause and time scale. */
export interface Timers {
  /** Calls back once, at the start of the first update that reaches that time. */
  after(seconds: number, callback: () => void): Timer;
  /** Calls back once for each whole period, without drift. */
  every(seconds: number, callback: () => void): Timer;
}

/** Timers that outlast scenes. */
export const Timers = token<Timers>('Timers');

/** Timers that are cancelled when their scene ends. */
export const SceneTimers = token<Timers>('SceneTimers');
