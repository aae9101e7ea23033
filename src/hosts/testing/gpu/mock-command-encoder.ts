import { optionalUnsigned, unsigned, type Extent } from './arguments.js';
import { CommandList, MockCommandBuffer } from './command-list.js';
import { planBufferCopy, planTexelCopy, planTextureCopy } from './copies.js';
import type { DeviceState } from './device-state.js';
import { fail, requireBetween } from './misuse.js';
import { MockBuffer } from './mock-buffer.js';
import { MockComputePass } from './mock-compute-pass.js';
import { MockEncoder } from './mock-encoder.js';
import { MockQuerySet } from './mock-query-set.js';
import { MockRenderPass } from './mock-render-pass.js';
import { TextureRegion } from './texture-region.js';

type WholeCopy = [source: GPUBuffer, destination: GPUBuffer, size?: number];
type RangeCopy = [
  source: GPUBuffer,
  from: number,
  destination: GPUBuffer,
  to: number,
  size?: number,
];

const bytesPerQuery = 8;

export class MockCommandEncoder extends MockEncoder implements GPUCommandEncoder {
  readonly __brand = 'GPUCommandEncoder';

  constructor(owner: DeviceState, descriptor: GPUCommandEncoderDescriptor) {
    super(owner, new CommandList(owner), descriptor);
  }

  beginRenderPass(descriptor: GPURenderPassDescriptor): GPURenderPassEncoder {
    const pass = new MockRenderPass(this.owner, this.commands, descriptor);
    this.#open(pass, () => pass.begin(descriptor));
    return pass;
  }

  beginComputePass(descriptor: GPUComputePassDescriptor = {}): GPUComputePassEncoder {
    const pass = new MockComputePass(this.owner, this.commands, descriptor);
    this.#open(pass, () => this.commands.useTimestamps(descriptor.timestampWrites));
    return pass;
  }

  copyBufferToBuffer(...args: WholeCopy | RangeCopy): undefined {
    const [source, from, destination, to, size] = withOffsets(args);
    this.#plan('copyBufferToBuffer', () =>
      planBufferCopy(
        { buffer: this.#buffer(source), offset: unsigned('sourceOffset', from) },
        { buffer: this.#buffer(destination), offset: unsigned('destinationOffset', to) },
        optionalUnsigned('size', size) ?? source.size - from,
      ),
    );
  }

  copyBufferToTexture(
    from: GPUTexelCopyBufferInfo,
    to: GPUTexelCopyTextureInfo,
    size: Extent,
  ): undefined {
    this.#plan('copyBufferToTexture', () =>
      planTexelCopy(this.#region(to, size, 'COPY_DST'), this.#buffer(from.buffer), from),
    );
  }

  copyTextureToBuffer(
    from: GPUTexelCopyTextureInfo,
    to: GPUTexelCopyBufferInfo,
    size: Extent,
  ): undefined {
    this.#plan('copyTextureToBuffer', () =>
      planTexelCopy(this.#region(from, size, 'COPY_SRC'), this.#buffer(to.buffer), to),
    );
  }

  copyTextureToTexture(
    from: GPUTexelCopyTextureInfo,
    to: GPUTexelCopyTextureInfo,
    size: Extent,
  ): undefined {
    this.#plan('copyTextureToTexture', () =>
      planTextureCopy(this.#region(from, size, 'COPY_SRC'), this.#region(to, size, 'COPY_DST')),
    );
  }

  clearBuffer(given: GPUBuffer, offset = 0, givenSize?: number): undefined {
    this.#plan('clearBuffer', () => {
      const buffer = this.#buffer(given);
      const size = optionalUnsigned('size', givenSize) ?? buffer.size - offset;
      buffer.requireUsage('COPY_DST');
      buffer.requireRange(unsigned('offset', offset), size, 4, 4);
      return () => buffer.bytes.fill(0, offset, offset + size);
    });
  }

  resolveQuerySet(
    given: GPUQuerySet,
    first: number,
    count: number,
    destination: GPUBuffer,
    offset: number,
  ): undefined {
    this.#plan('resolveQuerySet', () => {
      const querySet = this.commands.use(this.owner.accept(given, MockQuerySet));
      const buffer = this.#buffer(destination);
      querySet.requireIndex(first);
      requireBetween(`the count from ${querySet.title}`, count, 0, querySet.count - first);
      buffer.requireUsage('QUERY_RESOLVE');
      buffer.requireRange(unsigned('offset', offset), count * bytesPerQuery, 256);
      return () => buffer.bytes.fill(0, offset, offset + count * bytesPerQuery);
    });
  }

  finish(descriptor: GPUCommandBufferDescriptor = {}): GPUCommandBuffer {
    const { commands } = this;
    const result = new MockCommandBuffer(this.owner, { label: descriptor.label ?? this.label });
    result.valid = this.owner.attempt(`Finishing ${this.title}`, () => {
      if (commands.finished) fail('it has already finished');
      if (commands.problem !== undefined) fail(commands.problem);
      this.#requireNoOpenPass();
      this.requireDebugGroupsClosed();
      result.commands = commands;
    });
    commands.finished = true;
    return result;
  }

  protected encode(call: string, command: () => void): void {
    this.commands.record(this, call, () => {
      this.#requireNoOpenPass();
      command();
    });
  }

  #open(pass: MockEncoder, begin: () => void): void {
    this.commands.record(pass, 'begin', () => {
      this.#requireNoOpenPass();
      this.commands.openPass = pass;
      begin();
    });
  }

  #plan(call: string, plan: () => () => void): void {
    this.encode(call, () => this.commands.work.push(plan()));
  }

  #requireNoOpenPass(): void {
    const { openPass } = this.commands;
    if (openPass) fail(`${openPass.title} has not ended`);
  }

  #buffer(given: GPUBuffer): MockBuffer {
    return this.commands.use(this.owner.accept(given, MockBuffer));
  }

  #region(
    place: GPUTexelCopyTextureInfo,
    size: Extent,
    usage: TextureRegion['usage'],
  ): TextureRegion {
    const region = new TextureRegion(this.owner, place, size, usage);
    this.commands.use(region.texture);
    return region;
  }
}

function withOffsets(args: WholeCopy | RangeCopy): RangeCopy {
  return hasOffsets(args) ? args : [args[0], 0, args[1], 0, args[2]];
}

function hasOffsets(args: WholeCopy | RangeCopy): args is RangeCopy {
  return typeof args[1] === 'number';
}
