import type { System } from '../../interfaces/system.js';
import { LineList } from './line-list.js';

/**
 * Keeps the lines of each kind of update until that kind runs again. A frame with no update then
 * does not flicker, and a frame with several draws each line once.
 */
export class LineStore implements System {
  /** Before all game code. */
  readonly order = -1e9;
  readonly #fixed = new LineList();
  readonly #update = new LineList();
  /** What is drawn while paused, or outside an update, lasts for one frame. */
  readonly #once = new LineList();
  readonly lists = [this.#fixed, this.#update, this.#once];
  current = this.#once;

  fixedUpdate(): void {
    this.current = this.#fixed;
    this.current.count = 0;
  }

  update(): void {
    this.current = this.#update;
    this.current.count = 0;
  }

  beforeDraw(): void {
    this.current = this.#once;
  }

  afterDraw(): void {
    this.#once.count = 0;
  }
}
