import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { Primitives, StreamAttribute } from '../../hlsl/compiled-effect.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Frame } from '../../interfaces/frame.js';
import { BufferUsage, MapMode } from '../../interfaces/gpu-flags.js';
import type {
  StreamBuffer,
  StreamContents,
  StreamStatistics,
  StreamValues,
} from '../../interfaces/streams.js';
import { checkSize } from './check-size.js';
import type { Feed, StreamLayout } from './stream-layout.js';
import { NEEDED, STATE_WORDS, stateFor, WRITTEN } from './stream-state.js';
import { packValues, unpackValues } from './stream-values.js';

const { STORAGE, INDIRECT, COPY_SRC, COPY_DST, MAP_READ } = BufferUsage;
const COUNT_BYTES = 8;

export interface StreamShape {
  readonly label: string;
  readonly layout: StreamLayout;
  readonly capacity: number;
  readonly seed?: StreamValues;
}

export class GpuStream implements StreamBuffer, Feed {
  readonly label: string;
  readonly title: string;
  readonly layout: StreamLayout;
  readonly attributes: readonly StreamAttribute[];
  readonly primitives: Primitives;
  readonly capacity: number;
  readonly data: GpuResource<GPUBuffer>;
  readonly state: GpuResource<GPUBuffer>;
  readonly #bytes: number;
  #seed: Uint32Array<ArrayBuffer>;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
    { label, layout, capacity, seed = {} }: StreamShape,
  ) {
    this.label = label;
    this.title = `stream buffer "${label}"`;
    this.layout = layout;
    this.attributes = layout.attributes.map(({ name, type, size }) => ({ name, type, size }));
    this.primitives = layout.primitives;
    this.capacity = capacity;
    const words = capacity * layout.corners * layout.stride;
    checkSize(device, this.title, words);
    this.#bytes = words * 4;
    this.#seed = packValues(seed, this);
    const usage = STORAGE | COPY_SRC | COPY_DST;
    this.data = this.#create(this.#bytes, usage, () => this.#seed);
    this.state = this.#create(STATE_WORDS * 4, usage | INDIRECT, () => this.#seededState());
  }

  get disposed(): boolean {
    return this.data.disposed;
  }

  seed(values: StreamValues): void {
    this.checkAlive();
    this.#seed = packValues(values, this);
    if (this.device.state !== 'ready') return;
    this.#copyIn(this.#seed, this.data);
    this.#copyIn(this.#seededState(), this.state);
  }

  clear(): void {
    this.checkAlive();
    if (this.device.state === 'ready') this.frame.encoder().clearBuffer(this.state.current);
  }

  async statistics(): Promise<StreamStatistics> {
    return countsIn(await this.#copyOut(0));
  }

  async read(): Promise<StreamContents> {
    const bytes = await this.#copyOut(this.#bytes);
    const counts = countsIn(bytes);
    return {
      ...counts,
      values: unpackValues(bytes.slice(COUNT_BYTES), this.layout, counts.written),
    };
  }

  dispose(): void {
    this.data.dispose();
    this.state.dispose();
  }

  checkAlive(): void {
    if (!this.disposed) return;
    throw new MortiseError('disposed', `The ${this.title} was used after it had been disposed.`);
  }

  #seededState(): Uint32Array<ArrayBuffer> {
    return stateFor(this.#seed.length / (this.layout.stride * this.layout.corners));
  }

  #create(size: number, usage: number, first?: () => Uint32Array<ArrayBuffer>) {
    return this.device.create(this.label, (gpu, label) => {
      const buffer = gpu.createBuffer({ label, size, usage });
      const words = first?.();
      if (words?.length) gpu.queue.writeBuffer(buffer, 0, words);
      return buffer;
    });
  }

  /** A write to the queue would overtake the runs that have been recorded but not submitted. */
  #copyIn(words: Uint32Array<ArrayBuffer>, to: GpuResource<GPUBuffer>): void {
    const { byteLength } = words;
    if (byteLength === 0) return;
    const staging = this.#create(byteLength, COPY_SRC | COPY_DST, () => words);
    this.frame.encoder().copyBufferToBuffer(staging.current, 0, to.current, 0, byteLength);
    staging.dispose();
  }

  /** The counts, and then so many bytes of the vertices. */
  async #copyOut(bytes: number): Promise<ArrayBuffer> {
    this.checkAlive();
    const staging = this.#create(COUNT_BYTES + bytes, COPY_DST | MAP_READ);
    try {
      const buffer = staging.current;
      const encoder = this.frame.encoder();
      encoder.copyBufferToBuffer(this.state.current, 0, buffer, 0, COUNT_BYTES);
      if (bytes > 0) encoder.copyBufferToBuffer(this.data.current, 0, buffer, COUNT_BYTES, bytes);
      // If a frame is running, it ends and submits before this goes on.
      await Promise.resolve();
      this.frame.submit();
      await buffer.mapAsync(MapMode.READ);
      return buffer.getMappedRange().slice(0);
    } catch (cause) {
      throw errorFrom('device-lost', `The device went away while ${this.title} was read`, cause);
    } finally {
      staging.dispose();
    }
  }
}

function countsIn(bytes: ArrayBuffer): StreamStatistics {
  const words = new Uint32Array(bytes);
  return { written: words[WRITTEN], needed: words[NEEDED] };
}
