import { token } from '../wiring/token.js';

/**
 * Game time, in seconds, and the rules by which the loop advances it.
 *
 * @example
 * entity.position.x += speed * clock.delta;
 */
export interface Clock {
  /** Game time at the end of the current or latest update. */
  readonly time: number;
  /** The game time that this update covers. While drawing, that of all the frame's updates. */
  readonly delta: number;
  /** Frames begun so far. */
  readonly frame: number;
  /** How far real time has run past the last fixed step, from 0 to 1 steps. */
  readonly interpolation: number;
  /** Whether the loop has had to run extra steps, for several frames, to keep up. */
  readonly runningSlowly: boolean;

  /**
   * `'fixed'` (the default) runs `fixedUpdate` and `update` once for each whole `step`, so a frame
   * may run none or several. `'variable'` runs `update` once a frame, with the time that passed.
   */
  mode: 'fixed' | 'variable';
  /** The length of a fixed step: 1/60 at first. */
  step: number;
  /** The most real time that one frame makes up for: 0.5 at first. */
  maxCatchUp: number;
  /** Game seconds for each real second. 0 pauses. */
  timeScale: number;
  /** Stops game time. Frames are still drawn, and `pausedUpdate` runs in place of the updates. */
  paused: boolean;

  /** Forgets the real time owed, so that a long stall is not followed by a burst of updates. */
  resetElapsed(): void;
  /** Skips the next draw. */
  suppressDraw(): void;
}

export const Clock = token<Clock>('Clock');
