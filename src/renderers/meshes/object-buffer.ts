import { MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import type { MeshTable } from '../../scene/meshes/mesh-table.js';
import { RECORD_WORDS } from '../../scene/meshes/object-records.js';
import { DeformationBuffer } from './deformation-buffer.js';
import type { RecordScatter } from './record-scatter.js';

const RECORD_BYTES = RECORD_WORDS * 4;
/** Writing one range is cheaper than scattering, until it is this many times what changed... */
const MOST_WASTE = 4;
/** ...and longer than this many records. */
const SHORT_RANGE = 512;

/** The GPU's copy of a scene's object records. It costs at most one write a frame. */
export class ObjectBuffer {
  readonly resource: GpuResource<GPUBuffer>;
  readonly deformations: DeformationBuffer;
  #capacity = 64;
  #filled: GPUBuffer | undefined;

  constructor(
    private readonly device: Device,
    private readonly table: MeshTable,
    private readonly scatter: RecordScatter,
  ) {
    this.deformations = new DeformationBuffer(device, table.deformations);
    const usage = BufferUsage.STORAGE | BufferUsage.COPY_DST;
    this.resource = device.create('mesh objects', (gpu, label) =>
      gpu.createBuffer({ label, size: this.#capacity * RECORD_BYTES, usage }),
    );
  }

  /** Call before recording commands that read it. */
  reserve(): void {
    this.deformations.reserve();
    if (this.table.end > this.#capacity) this.#grow(this.table.end);
  }

  upload(): void {
    const { moved, end } = this.table;
    this.reserve();
    this.deformations.upload();
    const buffer = this.resource.current;
    const { first, last, count, slots } = moved;
    // A slot that moved and then emptied may lie beyond the buffer, where nothing can be scattered.
    const scatters =
      count <= slots.length && last < end && last - first >= count * MOST_WASTE + SHORT_RANGE;
    if (this.#filled !== buffer) this.#write(buffer, 0, end);
    else if (count === 0) return;
    else if (scatters) this.scatter.run(this.table, this.resource);
    else this.#write(buffer, first, Math.min(last + 1, end));
    this.#filled = buffer;
    moved.count = 0;
  }

  dispose(): void {
    this.resource.dispose();
    this.deformations.resource.dispose();
  }

  #write(buffer: GPUBuffer, first: number, end: number): void {
    if (end <= first) return;
    const { queue } = this.device.gpu;
    const words = (end - first) * RECORD_WORDS;
    queue.writeBuffer(
      buffer,
      first * RECORD_BYTES,
      this.table.recordInts,
      first * RECORD_WORDS,
      words,
    );
  }

  #grow(needed: number): void {
    const limit = Math.floor(this.device.limits.maxStorageBufferBindingSize / RECORD_BYTES);
    if (needed > limit) {
      const problem = `This device can draw among ${limit} entities, and the scene has ${needed}`;
      throw new MortiseError('limit-exceeded', `${problem}. Raise maxStorageBufferBindingSize.`);
    }
    this.#capacity = Math.min(this.table.lanes.length, limit);
    this.resource.invalidate();
  }
}
