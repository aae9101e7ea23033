import { listToken, token } from '../wiring/token.js';

/**
 * Records a game from its start, so that it can be replayed. It needs the `recording` module.
 *
 * @example
 * const file = new Blob([recorder.save()], { type: 'application/json' });
 */
export interface Recorder {
  /** Frames finished so far. */
  readonly frames: number;
  /** Updates finished so far. */
  readonly steps: number;
  /** Whether the game is being replayed, rather than played. */
  readonly replaying: boolean;
  /** The text of a replay file, up to the last finished frame. Recording goes on. */
  save(): string;
  /**
   * Brings plain data, or nothing, in from outside the game. The result of `load`, and the frame at
   * which it came, are recorded. A replay gives it at the same frame, and does not call `load`.
   *
   * @example
   * const today = await recorder.capture('date', async () => new Date().toDateString());
   */
  capture<T>(name: string, load: () => Promise<T>): Promise<T>;
  /**
   * For work that a replay must do as well, such as loading a model. Only the frame at which it
   * ended is recorded, and a replay waits for it there.
   *
   * @example
   * const texture = await recorder.whenDone('boss', textures.load('boss.png'));
   */
  whenDone<T>(name: string, work: Promise<T>): Promise<T>;
}

export const Recorder = token<Recorder>('Recorder');

/** Override this to change how a game is recorded. */
export interface RecordingSettings {
  /** Updates from one hash of the state to the next: 1 unless overridden. */
  readonly hashEvery: number;
}

export const RecordingSettings = token<RecordingSettings>('RecordingSettings');

/** Takes in the values that make up a part of the state. Their order matters. */
export interface StateHash {
  /** To the nearest 1/1024 or so, since JavaScript engines differ in the last bits of `Math`. */
  number(value: number): void;
  numbers(values: ArrayLike<number>): void;
  text(value: string): void;
}

/** A part of the game's state that a replay must reproduce. */
export interface StateProbe {
  /** What a replay calls this part when it differs. */
  readonly name: string;
  hash(state: StateHash): void;
}

/**
 * Contribute to this to have a replay compare state of your own.
 *
 * @example
 * contribute(StateProbes).toResult(
 *   (score): StateProbe => ({ name: 'score', hash: (state) => state.number(score.points) }),
 *   [Score],
 * )
 */
export const StateProbes = listToken<StateProbe>('StateProbes');

/** Where a replay first parted from its recording. */
export interface ReplayDifference {
  /** The update, counted from 1, and the frame that ran it. */
  readonly step: number;
  readonly frame: number;
  /** The names of the probes that differ; or `timing`, if the frames themselves went otherwise. */
  readonly parts: readonly string[];
  readonly message: string;
}

/** A replay in progress. It needs the module that `replaying` makes. */
export interface Replay {
  /** How many frames the recording has. `Recorder.frames` says how many have been played. */
  readonly length: number;
  /** Recorded seconds for each real second: 1 at first. 0 holds it; `Infinity` never waits. */
  speed: number;
  /** Resolves at the end of the recording, or at the first difference, with that difference. */
  readonly finished: Promise<ReplayDifference | undefined>;
}

export const Replay = token<Replay>('Replay');
