import type { DispatchRecord, DrawRecord, FrameRecord, PassRecord } from './frame-record.js';

type Counter = Exclude<keyof FrameRecord, 'draws' | 'passes' | 'dispatches'>;

interface OpenFrame extends Record<Counter, number> {
  readonly draws: DrawRecord[];
  readonly passes: PassRecord[];
  readonly dispatches: DispatchRecord[];
}

/** Collects what happens inside a frame, and keeps only the latest whole one. */
export class FrameRecorder {
  last: FrameRecord = emptyFrame();
  /** Undefined between frames, so that nothing piles up there. */
  current: OpenFrame | undefined;

  begin(): void {
    this.current = emptyFrame();
  }

  end(): void {
    this.last = this.current ?? this.last;
    this.current = undefined;
  }

  count(counter: Counter, amount = 1): void {
    if (this.current) this.current[counter] += amount;
  }
}

function emptyFrame(): OpenFrame {
  return {
    draws: [],
    passes: [],
    dispatches: [],
    submits: 0,
    bufferWrites: 0,
    bytesWritten: 0,
    bindGroupsCreated: 0,
    pipelinesCreated: 0,
    buffersCreated: 0,
    texturesCreated: 0,
  };
}
