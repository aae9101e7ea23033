import { toBytes, unsigned, unwrap, type Extent } from './arguments.js';
import { MockCommandBuffer, type CommandList } from './command-list.js';
import { planLinearCopy } from './copies.js';
import { fail, notMocked, operationError } from './misuse.js';
import { MockBuffer } from './mock-buffer.js';
import { MockObject } from './mock-object.js';
import { TextureRegion } from './texture-region.js';

/** Work is done within the call that hands it over. */
export class MockQueue extends MockObject implements GPUQueue {
  readonly __brand = 'GPUQueue';

  submit(commandBuffers: Iterable<GPUCommandBuffer>): undefined {
    const buffers = Array.from(commandBuffers, (it) => unwrap(it, MockCommandBuffer));
    this.owner.attempt('submit', () => {
      const lists = buffers.map((buffer) => this.#take(buffer));
      for (const { work } of lists) for (const step of work) step();
      this.owner.recorder.count('submits');
    });
    // A submit that fails still uses up all that it was given.
    for (const buffer of buffers) buffer.commands = undefined;
  }

  onSubmittedWorkDone(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  writeBuffer(
    given: GPUBuffer,
    givenOffset: number,
    data: GPUAllowSharedBufferSource,
    dataOffset?: number,
    size?: number,
  ): undefined {
    const offset = unsigned('bufferOffset', givenOffset);
    const bytes = toBytes(data, dataOffset, size);
    if (bytes.length % 4 !== 0) {
      const { title } = unwrap(given, MockBuffer);
      throw operationError(`A write to ${title} has ${bytes.length} bytes, not a multiple of 4.`);
    }
    this.owner.attempt('writeBuffer', () => {
      const buffer = this.owner.accept(given, MockBuffer);
      buffer.requireAvailable();
      buffer.requireUsage('COPY_DST');
      buffer.requireRange(offset, bytes.length, 4);
      buffer.bytes.set(bytes, offset);
      this.owner.recorder.count('bufferWrites');
      this.owner.recorder.count('bytesWritten', bytes.length);
    });
  }

  writeTexture(
    destination: GPUTexelCopyTextureInfo,
    data: GPUAllowSharedBufferSource,
    layout: GPUTexelCopyBufferLayout,
    size: Extent,
  ): undefined {
    const bytes = toBytes(data);
    this.owner.attempt('writeTexture', () => {
      const region = new TextureRegion(this.owner, destination, size, 'COPY_DST');
      region.texture.requireAvailable();
      planLinearCopy(region, layout, bytes.length, 'the data')(bytes);
    });
  }

  copyExternalImageToTexture(): never {
    throw notMocked('external images');
  }

  #take(buffer: MockCommandBuffer): CommandList {
    const { commands, title } = this.owner.accept(buffer, MockCommandBuffer);
    if (!commands) fail(`${title} was already submitted`);
    buffer.commands = undefined;
    for (const resource of commands.resources) resource.requireAvailable();
    return commands;
  }
}
