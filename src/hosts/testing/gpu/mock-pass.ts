import { unsigned } from './arguments.js';
import type { BoundResources } from './frame-record.js';
import { fail, notMocked } from './misuse.js';
import { MockBindGroup } from './mock-bind-group.js';
import { MockBuffer } from './mock-buffer.js';
import { MockEncoder } from './mock-encoder.js';
import type { MockPipeline } from './mock-pipelines.js';

/** What render and compute passes share: bind groups, and an end. */
export abstract class MockPass extends MockEncoder implements GPUBindingCommandsMixin {
  readonly #groups = new Map<number, MockBindGroup>();
  #ended = false;

  setBindGroup(
    index: number,
    given: GPUBindGroup | null | undefined,
    dynamicOffsets: Iterable<number> = [],
    start?: number,
    length?: number,
  ): undefined {
    const offsets = selectOffsets(dynamicOffsets, start, length);
    this.encode('setBindGroup', () => {
      this.owner.requireIndexBelow('maxBindGroups', 'the index', unsigned('index', index));
      if (!given) {
        if (offsets.length > 0) fail('there are dynamic offsets but no group');
        this.#groups.delete(index);
        return;
      }
      const group = this.owner.accept(given, MockBindGroup);
      group.checkDynamicOffsets(offsets);
      for (const { buffer } of group.buffers) this.commands.use(buffer);
      for (const { view } of group.views) this.commands.use(view.texture);
      this.#groups.set(index, group);
      this.onGroupSet?.(group);
    });
  }

  setImmediates(): never {
    throw notMocked('immediate data');
  }

  end(): undefined {
    if (this.#ended) {
      this.owner.raise(`end on ${this.title}`, 'it has already ended');
      return;
    }
    this.encode('end', () => {
      this.requireDebugGroupsClosed();
      this.onEnd?.();
    });
    this.#ended = true;
    if (this.commands.openPass === this) this.commands.openPass = undefined;
  }

  protected onGroupSet?(group: MockBindGroup): void;
  protected onEnd?(): void;

  protected encode(call: string, command: () => void): void {
    if (this.#ended) this.owner.raise(`${call} on ${this.title}`, 'it has already ended');
    else this.commands.record(this, call, command);
  }

  /** The groups that `pipeline` reads, each of which must be set and match its layout. */
  protected groupsFor(pipeline: MockPipeline): MockBindGroup[] {
    return pipeline.groups.flatMap((layout, index) => {
      if (!layout?.slots.length) return [];
      const group = this.#groups.get(index);
      if (!group) fail(`${pipeline.title} needs a bind group at index ${index}`);
      if (!group.layout.matches(layout)) {
        fail(`the layout of ${group.title} does not match group ${index} of ${pipeline.title}`);
      }
      return [group];
    });
  }

  protected acceptIndirect(given: GPUBuffer, offset: number, words: number): MockBuffer {
    const buffer = this.commands.use(this.owner.accept(given, MockBuffer));
    buffer.requireUsage('INDIRECT');
    buffer.requireRange(unsigned('offset', offset), words * 4, 4);
    return buffer;
  }
}

export function resourcesOf(groups: readonly MockBindGroup[]): BoundResources {
  return {
    textures: groups.flatMap(({ views }) => views.map(({ view }) => view.texture)),
    buffers: groups.flatMap(({ buffers }) => buffers.map(({ buffer }) => buffer)),
    samplers: groups.flatMap(({ samplers }) => samplers),
  };
}

function selectOffsets(offsets: Iterable<number>, start?: number, length = 0): number[] {
  if (start === undefined || !(offsets instanceof Uint32Array)) {
    return Array.from(offsets, (offset) => unsigned('A dynamic offset', offset));
  }
  if (start + length > offsets.length) {
    throw new RangeError(`Offsets ${start} to ${start + length} are not in ${offsets.length}.`);
  }
  return [...offsets.subarray(start, start + length)];
}
