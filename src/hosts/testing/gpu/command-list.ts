import type { DeviceState } from './device-state.js';
import { fail, problemIn, requireDistinct } from './misuse.js';
import { MockObject } from './mock-object.js';
import { MockQuerySet } from './mock-query-set.js';

interface Resource {
  requireAvailable(): void;
}

/** What an encoder and its passes have recorded. As in WebGPU, faults wait for `finish`. */
export class CommandList {
  readonly work: (() => void)[] = [];
  /** What must be neither destroyed nor mapped at submit. */
  readonly resources = new Set<Resource>();
  openPass: MockObject | undefined;
  finished = false;
  /** The first fault. Nothing is checked after it. */
  problem: string | undefined;

  constructor(private readonly owner: DeviceState) {}

  record(caller: MockObject, call: string, encode: () => void): void {
    if (this.finished) {
      this.owner.raise(`${call} on ${caller.title}`, 'its encoder has already finished');
    } else if (this.problem === undefined && !this.owner.lost) {
      const problem = problemIn(encode);
      if (problem !== undefined) this.problem = `${call} on ${caller.title}: ${problem}`;
    }
  }

  use<T extends Resource>(resource: T): T {
    this.resources.add(resource);
    return resource;
  }

  useTimestamps(writes: GPURenderPassTimestampWrites | undefined): void {
    if (!writes) return;
    const querySet = this.use(this.owner.accept(writes.querySet, MockQuerySet));
    const indices = [writes.beginningOfPassWriteIndex, writes.endOfPassWriteIndex].filter(
      (index) => index !== undefined,
    );
    querySet.requireType('timestamp');
    if (indices.length === 0) fail('timestampWrites has no index');
    requireDistinct('the timestamp index', indices);
    for (const index of indices) querySet.requireIndex(index);
  }
}

export class MockCommandBuffer extends MockObject implements GPUCommandBuffer {
  readonly __brand = 'GPUCommandBuffer';
  /** Undefined once submitted. */
  commands: CommandList | undefined;
}
