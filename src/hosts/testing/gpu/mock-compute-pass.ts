import { unsigned } from './arguments.js';
import { fail } from './misuse.js';
import type { MockBuffer } from './mock-buffer.js';
import { MockPass, resourcesOf } from './mock-pass.js';
import { MockComputePipeline } from './mock-pipelines.js';
import { UsageScope } from './usage-scope.js';

export class MockComputePass extends MockPass implements GPUComputePassEncoder {
  readonly __brand = 'GPUComputePassEncoder';
  #pipeline: MockComputePipeline | undefined;

  setPipeline(pipeline: GPUComputePipeline): undefined {
    this.encode('setPipeline', () => {
      this.#pipeline = this.owner.accept(pipeline, MockComputePipeline);
    });
  }

  dispatchWorkgroups(x: number, y = 1, z = 1): undefined {
    const counts = [x, y, z].map((count) => unsigned('A workgroup count', count));
    this.encode('dispatchWorkgroups', () => {
      const most = Math.max(...counts);
      this.owner.requireWithin('maxComputeWorkgroupsPerDimension', 'the workgroup count', most);
      this.#dispatch(() => counts);
    });
  }

  dispatchWorkgroupsIndirect(given: GPUBuffer, offset: number): undefined {
    this.encode('dispatchWorkgroupsIndirect', () => {
      const buffer = this.acceptIndirect(given, offset, 3);
      this.#dispatch(() => buffer.wordsAt(offset, 3), buffer);
    });
  }

  #dispatch(counts: () => Iterable<number>, indirect?: MockBuffer): void {
    const pipeline = this.#pipeline ?? fail('no pipeline is set');
    const groups = this.groupsFor(pipeline);
    const scope = new UsageScope();
    for (const group of groups) scope.addGroup(group);
    if (indirect) scope.addBuffer(indirect, 'read');

    this.commands.work.push(() => {
      const [x, y, z] = counts();
      this.owner.recorder.current?.dispatches.push({
        pipeline: pipeline.label,
        indirect: indirect !== undefined,
        workgroups: [x, y, z],
        ...resourcesOf(groups),
      });
    });
  }
}
