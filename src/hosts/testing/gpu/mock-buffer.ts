import { BufferUsage, MapMode } from '../../../interfaces/gpu-flags.js';
import { optionalUnsigned, unsigned } from './arguments.js';
import { BufferMapping } from './buffer-mapping.js';
import type { DeviceState } from './device-state.js';
import { fail, operationError, requireMultiple } from './misuse.js';
import { MockObject } from './mock-object.js';

const { MAP_READ, MAP_WRITE, COPY_SRC, COPY_DST } = BufferUsage;
const everyUsage = 0x3ff;

export class MockBuffer extends MockObject implements GPUBuffer {
  readonly __brand = 'GPUBuffer';
  readonly size: number;
  readonly usage: number;
  #destroyed = false;
  #bytes: Uint8Array | undefined;
  #mapping: BufferMapping | undefined;
  #pendingMap: Promise<void> | undefined;

  constructor(owner: DeviceState, descriptor: GPUBufferDescriptor) {
    super(owner, descriptor);
    this.size = unsigned('size', descriptor.size);
    this.usage = descriptor.usage;
    if (descriptor.mappedAtCreation) {
      if (this.size % 4 !== 0) {
        throw new RangeError(`To map ${this.title}, its size must be a multiple of 4.`);
      }
      this.#mapping = new BufferMapping(this.bytes, 0, this.size, true);
    }
    this.validate(() => {
      checkUsage(this.usage);
      owner.requireWithin('maxBufferSize', 'the size', this.size);
      owner.buffers.add(this);
      owner.recorder.count('buffersCreated');
    });
  }

  get bytes(): Uint8Array {
    return (this.#bytes ??= new Uint8Array(this.size));
  }

  get mapState(): GPUBufferMapState {
    if (this.#mapping) return 'mapped';
    return this.#pendingMap ? 'pending' : 'unmapped';
  }

  async mapAsync(mode: number, givenOffset = 0, givenSize?: number): Promise<undefined> {
    const offset = unsigned('offset', givenOffset);
    const size = optionalUnsigned('size', givenSize) ?? Math.max(0, this.size - offset);
    const accepted = this.owner.attempt('mapAsync', () => {
      this.requireValid();
      this.requireAvailable();
      if (mode !== MapMode.READ && mode !== MapMode.WRITE) fail('the mode is not READ or WRITE');
      this.requireUsage(mode === MapMode.READ ? 'MAP_READ' : 'MAP_WRITE');
      this.requireRange(offset, size, 8, 4);
    });
    if (!accepted && !this.owner.lost) throw operationError(`${this.title} cannot be mapped.`);

    const turn = Promise.resolve();
    this.#pendingMap = turn;
    await turn;
    const cancelled = this.#pendingMap !== turn;
    if (!cancelled) this.#pendingMap = undefined;
    if (cancelled || this.owner.lost) {
      const why = cancelled ? 'it was unmapped or destroyed' : 'its device was lost';
      throw new DOMException(`Mapping ${this.title} stopped because ${why}.`, 'AbortError');
    }
    this.#mapping = new BufferMapping(this.bytes, offset, offset + size, mode === MapMode.WRITE);
  }

  getMappedRange(offset?: number, size?: number): ArrayBuffer {
    if (!this.#mapping) throw operationError(`${this.title} is not mapped.`);
    return this.#mapping.range(this.title, offset, size);
  }

  unmap(): undefined {
    this.#mapping?.close();
    this.#mapping = undefined;
    this.#pendingMap = undefined;
  }

  destroy(): undefined {
    this.unmap();
    this.#destroyed = true;
    this.#bytes = undefined;
    this.owner.buffers.delete(this);
  }

  requireAvailable(): void {
    if (this.#destroyed) fail(`${this.title} is destroyed`);
    if (this.mapState !== 'unmapped') fail(`${this.title} is mapped, or waiting to be`);
  }

  requireUsage(flag: keyof typeof BufferUsage): void {
    if (!(this.usage & BufferUsage[flag])) fail(`${this.title} lacks the usage ${flag}`);
  }

  requireRange(offset: number, size: number, offsetAlignment: number, sizeAlignment = 1): void {
    requireMultiple(`the offset into ${this.title}`, offset, offsetAlignment);
    if (size < 0 || offset + size > this.size) {
      fail(`bytes ${offset} to ${offset + size} are not within the ${this.size} of ${this.title}`);
    }
    requireMultiple(`the size of the range of ${this.title}`, size, sizeAlignment);
  }

  /** The arguments of an indirect call, as they stand now. */
  wordsAt(offset: number, count: number): Uint32Array {
    return new Uint32Array(this.bytes.buffer, offset, count);
  }
}

function checkUsage(usage: number): void {
  if (!usage || usage & ~everyUsage) fail(`${usage} is not a set of buffer usage flags`);
  if (usage & MAP_READ && usage & ~(MAP_READ | COPY_DST)) fail('MAP_READ goes only with COPY_DST');
  if (usage & MAP_WRITE && usage & ~(MAP_WRITE | COPY_SRC)) {
    fail('MAP_WRITE goes only with COPY_SRC');
  }
}
