import { GameClock } from '../time/game-clock.js';
import type { Tape } from './tape.js';

/**
 * Shows the tape its settings each time that the loop is about to act on them. So a pause or a
 * single step is recorded whoever made it, and a replay needs no inspector to repeat it.
 */
export class TapedClock extends GameClock {
  private wasReset = false;

  constructor(private readonly tape: Tape) {
    super();
  }

  override resetElapsed(): void {
    super.resetElapsed();
    this.wasReset = true;
  }

  override beginFrame(elapsed: number): void {
    this.sync();
    super.beginFrame(this.tape.elapsed(elapsed));
  }

  override beginStep(): boolean {
    this.sync();
    return super.beginStep();
  }

  override beginDraw(): boolean {
    this.sync();
    return super.beginDraw();
  }

  private sync(): void {
    this.tape.syncClock(this, this.wasReset);
    this.wasReset = false;
  }
}
