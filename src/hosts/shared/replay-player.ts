import type { FrameSource } from '../../interfaces/frame-source.js';
import type { Replay, ReplayDifference } from '../../interfaces/recorder.js';
import type { TapeReader } from '../../services/recording/tape-reader.js';

/** How long to wait for the game to begin some work that the recording has the end of. */
const PATIENCE_MS = 2000;
const POLL_MS = 4;
/** The most real time that a slow machine makes up for, in seconds. */
const MOST_OWED = 0.1;

/** Runs a recording's frames, with a turn of the event loop before each, as a browser has. */
export class ReplayPlayer implements Replay {
  speed = 1;
  readonly length: number;
  readonly finished: Promise<ReplayDifference | undefined>;
  private finish!: (difference: ReplayDifference | undefined) => void;
  private fail!: (error: unknown) => void;
  private onFrame: ((elapsed: number) => void) | undefined;
  private owed = 0;
  private busy = false;

  constructor(private readonly tape: TapeReader) {
    this.length = tape.length;
    this.finished = new Promise((resolve, reject) => {
      this.finish = resolve;
      this.fail = reject;
    });
  }

  /** The frames of the recording, paced by those of the host. */
  pace(host: FrameSource): FrameSource {
    return {
      start: (onFrame) => {
        this.onFrame = onFrame;
        const stop = host.start((elapsed) => this.advance(elapsed));
        this.advance(0);
        return () => {
          this.onFrame = undefined;
          stop();
        };
      },
    };
  }

  private advance(elapsed: number): void {
    const { speed } = this;
    this.owed = speed < Infinity ? Math.min(this.owed + elapsed * speed, MOST_OWED * speed) : speed;
    // It stays busy after a failure, so that no more is played.
    if (!this.busy) this.play().catch(this.fail);
  }

  private async play(): Promise<void> {
    const { tape } = this;
    this.busy = true;
    while (this.onFrame && this.owed > 0) {
      await this.settle();
      if (tape.difference || tape.frames >= tape.length) return this.finish(tape.difference);
      this.runFrame();
    }
    this.busy = false;
  }

  private runFrame(): void {
    if (!this.onFrame) return;
    this.onFrame(0);
    this.owed -= this.tape.duration;
  }

  /** Waits for all that had arrived by the next frame when it was recorded. */
  private async settle(): Promise<void> {
    const { tape } = this;
    await nextTask();
    for (let waited = 0; this.onFrame && !tape.difference;) {
      const holdup = tape.deliver();
      if (!holdup) return;
      waited = holdup.reason === 'unasked' ? waited + POLL_MS : 0;
      if (holdup.reason === 'delivered') await nextTask();
      else if (waited < PATIENCE_MS) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      else tape.differInTiming(`the game never began "${holdup.key}", as it did when recorded`);
    }
  }
}

/** Unlike a timer, this has no least delay. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
