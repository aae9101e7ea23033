import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { FrameSource } from '../../interfaces/frame-source.js';

/** Real time, moved by hand. `engine.step` is simpler when every frame may be one step long. */
export class ManualClock implements FrameSource {
  private onFrame: ((elapsed: number) => void) | undefined;

  /** Whether an engine is waiting for frames. */
  get running(): boolean {
    return this.onFrame !== undefined;
  }

  /** Runs one frame, `seconds` after the last. */
  advance(seconds: number): void {
    if (!(seconds >= 0)) throw invalidArgument('The time to advance', '0 or more seconds', seconds);
    if (!this.onFrame) {
      throw new MortiseError(
        'outside-frame',
        'Nothing is waiting for a frame. Call engine.start() first.',
      );
    }
    this.onFrame(seconds);
  }

  start(onFrame: (elapsed: number) => void): () => void {
    this.onFrame = onFrame;
    return () => (this.onFrame = undefined);
  }
}
