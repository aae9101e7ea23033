import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage, MapMode } from '../../interfaces/gpu-flags.js';
import type { PassTiming } from '../../interfaces/inspector.js';

const MOST_PASSES = 256;
/** Two 64-bit times. */
const PASS_BYTES = 16;

/** Times a frame's passes, and does so again once the times are back. It serves one `GPUDevice`. */
export class PassTimer {
  timings: readonly PassTiming[] = [];
  readonly #queries: GpuResource<GPUQuerySet>;
  /** Read once: reading it while a texture is being made would tie that texture's life to it. */
  readonly #querySet: GPUQuerySet;
  readonly #resolved: GpuResource<GPUBuffer>;
  readonly #readable: GpuResource<GPUBuffer>;
  #labels: string[] = [];
  #busy = false;

  constructor(private readonly device: Device) {
    const buffer = (usage: number): GpuResource<GPUBuffer> =>
      device.create('inspector', (gpu) =>
        gpu.createBuffer({ size: MOST_PASSES * PASS_BYTES, usage }),
      );
    this.#resolved = buffer(BufferUsage.QUERY_RESOLVE | BufferUsage.COPY_SRC);
    this.#readable = buffer(BufferUsage.MAP_READ | BufferUsage.COPY_DST);
    this.#queries = device.create('inspector', (gpu) =>
      gpu.createQuerySet({ type: 'timestamp', count: MOST_PASSES * 2 }),
    );
    this.#querySet = this.#queries.current;
  }

  writesFor(label: string): GPUComputePassTimestampWrites | undefined {
    if (this.#busy || this.#labels.length === MOST_PASSES || this.#queries.disposed) return;
    const index = (this.#labels.push(label) - 1) * 2;
    return {
      querySet: this.#querySet,
      beginningOfPassWriteIndex: index,
      endOfPassWriteIndex: index + 1,
    };
  }

  endFrame(): void {
    const labels = this.#labels;
    if (labels.length === 0) return;
    this.#labels = [];
    const [resolved, readable] = [this.#resolved.current, this.#readable.current];
    const encoder = this.device.beginCommands('inspector');
    encoder.resolveQuerySet(this.#querySet, 0, labels.length * 2, resolved, 0);
    encoder.copyBufferToBuffer(resolved, 0, readable, 0, labels.length * PASS_BYTES);
    this.device.submit(encoder);
    this.#busy = true;
    // It fails only if the device or the timer has gone, and then nobody wants the times.
    this.#read(readable, labels).catch(() => undefined);
  }

  dispose(): void {
    for (const resource of [this.#queries, this.#resolved, this.#readable]) resource.dispose();
  }

  async #read(readable: GPUBuffer, labels: readonly string[]): Promise<void> {
    await readable.mapAsync(MapMode.READ);
    const times = new BigInt64Array(readable.getMappedRange());
    this.timings = labels.map((label, pass) => ({
      label,
      // A GPU may reset its counter in the middle of a pass.
      milliseconds: Math.max(Number(times[pass * 2 + 1] - times[pass * 2]) / 1e6, 0),
    }));
    readable.unmap();
    this.#busy = false;
  }
}
