import { MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import type { Deformations } from '../../scene/skinning/deformations.js';

/** The GPU's copy of a scene's palettes and morph weights: one write in a frame where any changed. */
export class DeformationBuffer {
  readonly resource: GpuResource<GPUBuffer>;
  #bytes = 16;
  #filled: GPUBuffer | undefined;

  constructor(
    private readonly device: Device,
    private readonly deformations: Deformations,
  ) {
    const usage = BufferUsage.STORAGE | BufferUsage.COPY_DST;
    this.resource = device.create('mesh deformations', (gpu, label) =>
      gpu.createBuffer({ label, size: this.#bytes, usage }),
    );
  }

  reserve(): void {
    const { used, rows } = this.deformations;
    if (used * 4 <= this.#bytes) return;
    const limit = this.device.limits.maxStorageBufferBindingSize;
    if (used * 4 > limit) {
      const problem = `The scene's bones need ${used * 4} bytes, over this device's ${limit}`;
      throw new MortiseError('limit-exceeded', `${problem}. Raise maxStorageBufferBindingSize.`);
    }
    this.#bytes = Math.min(rows.byteLength, limit);
    this.resource.invalidate();
  }

  upload(): void {
    const { deformations } = this;
    if (deformations.used === 0) return;
    const buffer = this.resource.current;
    if (!deformations.dirty && this.#filled === buffer) return;
    this.device.gpu.queue.writeBuffer(buffer, 0, deformations.rows, 0, deformations.used);
    deformations.dirty = false;
    this.#filled = buffer;
  }
}
