import { MortiseError } from '../errors/mortise-error.js';
import type { Device, GpuResource } from '../interfaces/device.js';
import { BufferUsage } from '../interfaces/gpu-flags.js';
import { grown } from '../math/grown.js';

const FIRST_CAPACITY = 4096;

/**
 * A buffer that is refilled every frame. Records are appended to staging memory and go up
 * in one write just before the submit. Sizes and offsets are in 32-bit words.
 */
export class StreamBuffer {
  ints = new Int32Array(FIRST_CAPACITY);
  floats = new Float32Array(this.ints.buffer);
  bytes = new Uint8ClampedArray(this.ints.buffer);
  used = 0;
  #capacity = FIRST_CAPACITY;
  readonly resource: GpuResource<GPUBuffer>;
  /** How much the recorded commands read, and how much of that the GPU has. */
  #committed = 0;
  #uploaded = 0;
  #gpuCapacity = FIRST_CAPACITY;

  constructor(
    private readonly device: Device,
    label: string,
  ) {
    const usage = BufferUsage.STORAGE | BufferUsage.UNIFORM | BufferUsage.COPY_DST;
    this.resource = device.create(label, (gpu) => {
      this.#uploaded = 0;
      return gpu.createBuffer({ label, size: this.#gpuCapacity * 4, usage });
    });
  }

  /** Makes the first `words` writable, and returns `floats`. The views may be new afterwards. */
  extendTo(words: number): Float32Array {
    if (words > this.#capacity) this.#grow(words);
    this.used = words;
    return this.floats;
  }

  /** Call before recording commands that read what has been appended. */
  commit(): void {
    if (this.#gpuCapacity < this.used) {
      // The commands recorded so far go on reading the old buffer.
      this.upload();
      this.resource.invalidate();
      this.#gpuCapacity = this.#capacity;
    }
    this.#committed = this.used;
  }

  upload(): void {
    if (this.#uploaded === this.#committed) return;
    const buffer = this.resource.current;
    const uploaded = this.#uploaded;
    const committed = this.#committed;
    this.device.gpu.queue.writeBuffer(
      buffer,
      uploaded * 4,
      this.ints,
      uploaded,
      committed - uploaded,
    );
    this.#uploaded = committed;
  }

  /** Starts over. No unsubmitted command may need what is there. */
  rewind(): void {
    this.used = this.#uploaded = this.#committed = 0;
  }

  #grow(needed: number): void {
    const { maxStorageBufferBindingSize, maxBufferSize } = this.device.limits;
    const limit = Math.floor(Math.min(maxStorageBufferBindingSize, maxBufferSize) / 4);
    if (needed > limit) {
      const problem = `"${this.resource.label}" is over maxStorageBufferBindingSize, ${limit * 4} bytes`;
      throw new MortiseError(
        'limit-exceeded',
        `${problem}. Draw less, or call frame.submit() between batches.`,
      );
    }
    this.#capacity = Math.min(Math.max(this.#capacity * 2, needed), limit);
    this.ints = grown(this.ints, this.#capacity);
    this.floats = new Float32Array(this.ints.buffer);
    this.bytes = new Uint8ClampedArray(this.ints.buffer);
  }
}
