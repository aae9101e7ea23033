import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import { checkBufferSize, largestBuffer } from './filled-buffer.js';
import { ROW_ALIGNMENT, ROW_BYTES, UNIFORM_ROWS } from './job.js';

/** The cluster constants of every instance that one camera sees. Only the GPU writes it. */
export class ConstantsBuffer {
  readonly resource: GpuResource<GPUBuffer>;
  #used = 0;
  #bytes = 0;

  constructor(private readonly device: Device) {
    const usage = BufferUsage.STORAGE | BufferUsage.UNIFORM;
    this.resource = device.create('cluster constants', (gpu, label) =>
      gpu.createBuffer({ label, size: this.#bytes, usage }),
    );
  }

  rewind(): void {
    this.#used = 0;
  }

  /** Returns the first of so many rows. Reserve all before recording commands that use any. */
  reserve(rows: number): number {
    const first = Math.ceil(this.#used / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    // A uniform block is bound whole, however little of it the last draw reads.
    const bytes = (first + rows + UNIFORM_ROWS) * ROW_BYTES;
    if (bytes > this.#bytes) this.#grow(bytes);
    this.#used = first + rows;
    return first;
  }

  #grow(bytes: number): void {
    const remedy = 'Show fewer copies, or compress to fewer clusters or components.';
    checkBufferSize(this.device, 'The light of the relit meshes in view', bytes, remedy);
    this.#bytes = Math.min(Math.max(bytes, this.#bytes * 2), largestBuffer(this.device));
    this.resource.invalidate();
  }
}
