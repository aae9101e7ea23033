import type { Clock } from '../../interfaces/clock.js';
import type { Token } from '../../wiring/token.js';
import { GameClock as CoreClock } from './game-clock.js';

/**
 * The `Clock` as the loop drives it, in the order of these members. A game uses `Clock`. A plugin
 * may `wrap` this, to see or change each frame's time, as `recording` does.
 */
export interface GameClock extends Clock {
  /** @param elapsed Real seconds since the last frame. */
  beginFrame(elapsed: number): void;
  /** Whether it is paused, or its time scale is 0. The frame then has no steps. */
  readonly stopped: boolean;
  /** Begins a fixed step if one is owed. It is called until it gives false. */
  beginStep(): boolean;
  /** Begins the one update of a variable-step frame. */
  beginVariableUpdate(): void;
  /** Closes the frame's updates, and says whether to draw. */
  beginDraw(): boolean;
}

// The class is its own token, which spares every game's bundle another.
export const GameClock: Token<GameClock> = CoreClock;
