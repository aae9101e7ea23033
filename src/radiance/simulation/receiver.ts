import { createBatch, type SampleBatch, type SampleSet } from './sample-batch.js';
import type { SimulatedSurface } from './surface.js';
import type { TraceScene } from './trace-scene.js';
import type { ShadedSurface } from './with-normals.js';

/** A surface's transfer while it is baked. */
export class Receiver {
  readonly #surface: ShadedSurface;
  readonly #samples: SampleSet;
  readonly #order: number;
  readonly #stride: number;
  readonly #values: Float32Array;
  #taken = 0;

  constructor(surface: ShadedSurface, samples: SampleSet, { order, channels }: TraceScene) {
    this.#surface = surface;
    this.#samples = samples;
    this.#order = order;
    this.#stride = order * order * channels;
    this.#values = new Float32Array(samples.size * this.#stride);
  }

  /** How many samples have yet to be taken. */
  get remaining(): number {
    return this.#samples.traced.length - this.#taken;
  }

  take(most: number): { indices: Uint32Array; batch: SampleBatch } {
    const indices = this.#samples.traced.subarray(this.#taken, this.#taken + most);
    this.#taken += indices.length;
    const samples = Array.from(indices, (index) => this.#samples.sampleAt(index));
    return { indices, batch: createBatch(this.#surface, samples) };
  }

  store(indices: Uint32Array, values: Float32Array): void {
    const stride = this.#stride;
    indices.forEach((index, at) => {
      this.#values.set(values.subarray(at * stride, (at + 1) * stride), index * stride);
    });
  }

  finish(): SimulatedSurface {
    const order = this.#order;
    const { size: samples, texels } = this.#samples;
    const grey = asOneChannel(this.#values, order * order, this.#stride);
    const coefficients = grey ?? this.#values;
    const channels = grey ? 1 : 3;
    this.#samples.complete(coefficients, order * order * channels);
    return {
      mesh: this.#surface.mesh,
      transfer: { order, channels, samples, coefficients, ...(texels && { texels }) },
    };
  }
}

/** Nothing, if coloured light has reached a sample. */
function asOneChannel(values: Float32Array, size: number, stride: number) {
  if (size === stride) return values;
  for (let at = 0; at < values.length; at++) {
    if (at % stride >= size && values[at] !== values[at - size]) return undefined;
  }
  return new Float32Array(values.length / 3).map(
    (_, at) => values[Math.floor(at / size) * stride + (at % size)],
  );
}
