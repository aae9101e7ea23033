import { token } from '../wiring/token.js';

/**
 * Switches between the scenes that modules declare.
 *
 * @example
 * await engine.get(Scenes).switchTo('level');
 */
export interface Scenes {
  readonly names: readonly string[];
  /** The name of the scene that is running; undefined before the first. */
  readonly current: string | undefined;
  /** The name of the scene that a switch is waiting for, if there is one. */
  readonly loading: string | undefined;
  /**
   * Makes the scene's services, disposes the current scene, and runs the new one's `start`. Asked
   * during an update, the change comes when that update ends. A scene that loads something takes
   * over once it has loaded; if that fails, the current one goes on.
   *
   * A failure is logged as well as rejected, so the promise may be ignored. A later switch rejects
   * an unfinished one with `cancelled`. Switching to the current scene restarts it.
   */
  switchTo(name: string): Promise<void>;
}

export const Scenes = token<Scenes>('Scenes');
