import { listToken } from '../wiring/token.js';

/** The calls that the loop makes to scripts and systems. `Clock` says how much time each covers. */
export interface Updatable {
  /** Once for each fixed step, in either clock mode, before `update`. */
  fixedUpdate?(): void;
  /** Once for each fixed step, or once a frame if the clock's mode is `'variable'`. */
  update?(): void;
  /** Once a frame in place of both, while the clock is paused. */
  pausedUpdate?(): void;
}

/** Logic that belongs to no one entity. */
export interface System extends Updatable {
  /** Lower runs first. It is 0 if left out, which is just after scripts; ties go in module order. */
  readonly order?: number;
  /** Once a frame, after the updates, even if the frame turns out not to be drawn. */
  beforeDraw?(): void;
  afterDraw?(): void;
}

/**
 * Contribute to this to add a `System`.
 *
 * @example
 * contribute(Systems).toClass(Collisions, [World]).perScene()
 */
export const Systems = listToken<System>('Systems');
