import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';

/** Two triangles, clockwise on screen, over corners numbered across and then down. */
const CORNERS = [0, 1, 2, 2, 1, 3];
export const INDICES_PER_QUAD = CORNERS.length;

/** An index buffer for a row of quads, as long as the longest draw has needed. */
export class QuadIndices {
  #capacity = 1024;
  readonly #resource: GpuResource<GPUBuffer>;

  constructor(device: Device) {
    this.#resource = device.create('quad indices', (gpu, label) => {
      const indices = new Uint32Array(this.#capacity * INDICES_PER_QUAD);
      for (let at = 0; at < indices.length; at++) {
        indices[at] = Math.floor(at / INDICES_PER_QUAD) * 4 + CORNERS[at % INDICES_PER_QUAD];
      }
      const usage = BufferUsage.INDEX | BufferUsage.COPY_DST;
      const buffer = gpu.createBuffer({ label, size: indices.byteLength, usage });
      gpu.queue.writeBuffer(buffer, 0, indices);
      return buffer;
    });
  }

  bufferFor(quads: number): GPUBuffer {
    if (quads > this.#capacity) this.#resource.invalidate();
    while (quads > this.#capacity) this.#capacity *= 2;
    return this.#resource.current;
  }
}
