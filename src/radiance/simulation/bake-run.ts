import { MortiseError } from '../../errors/mortise-error.js';
import type { Receiver } from './receiver.js';
import type { SampleBatch } from './sample-batch.js';
import { SampleTracer } from './sample-tracer.js';
import { shareScene } from './share-scene.js';
import type { SimulateOptions } from './simulate-options.js';
import type { Threads } from './threads.js';
import type { TraceScene } from './trace-scene.js';
import { WorkerLine } from './worker-line.js';

/** Rays in a batch: a few milliseconds' worth for the calling thread, and more for a worker. */
const RAYS_IN_SLICE = 2 ** 12;
const RAYS_IN_MESSAGE = 2 ** 15;
/** Preparing a sample costs about as much as this many rays. */
const SAMPLE_COST = 32;
/** A worker takes about as long to start as this many rays do to trace. */
const RAYS_FOR_A_WORKER = 2 ** 17;
/** Without shared memory, the workers' copies of the scene may take this much in all. */
const MOST_COPIED_BYTES = 2 ** 30;

export function checkNotCancelled(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  throw new MortiseError('cancelled', 'The bake was cancelled.', { cause: signal.reason });
}

/** Hands the receivers' samples to whichever thread is free, until all are traced. */
export class BakeRun {
  readonly #threads: Threads;
  readonly #scene: TraceScene;
  readonly #options: SimulateOptions;
  /** Those with samples to hand out, the next one last. */
  readonly #waiting: Receiver[];
  readonly #lines: WorkerLine[] = [];
  readonly #total: number;
  readonly #sampleCost: number;
  #done = 0;
  #started = 0;
  #ended = false;
  #onEnd = (): void => undefined;

  constructor(
    threads: Threads,
    scene: TraceScene,
    receivers: readonly Receiver[],
    options: SimulateOptions,
  ) {
    this.#threads = threads;
    this.#scene = scene;
    this.#options = options;
    this.#waiting = receivers.filter(({ remaining }) => remaining).reverse();
    this.#total = receivers.reduce((sum, { remaining }) => sum + remaining, 0);
    // Most paths leave after a few bounces, however many they may take.
    const rays = scene.shadows ? scene.rays * Math.min(1 + scene.bounces / 2, 8) : 0;
    this.#sampleCost = SAMPLE_COST + rays;
  }

  /** However it settles, every worker has ended by then. */
  async run(): Promise<void> {
    const { signal } = this.#options;
    const ended = new Promise<void>((resolve) => (this.#onEnd = resolve));
    signal?.addEventListener('abort', this.#onEnd);
    try {
      this.#report();
      checkNotCancelled(signal);
      await Promise.race([ended, this.#traceAll()]);
    } finally {
      this.#ended = true;
      signal?.removeEventListener('abort', this.#onEnd);
      await Promise.all(this.#lines.map((line) => line.stop()));
    }
    checkNotCancelled(signal);
  }

  async #traceAll(): Promise<void> {
    await this.#traceInWorkers();
    if (this.#started) return;
    const tracer = new SampleTracer(this.#scene);
    await this.#drain(RAYS_IN_SLICE, async (batch) => {
      const values = tracer.trace(batch);
      await this.#threads.pause();
      return values;
    });
  }

  async #traceInWorkers(): Promise<void> {
    const { workers } = this.#options;
    const worthwhile = Math.floor((this.#total * this.#sampleCost) / RAYS_FOR_A_WORKER);
    const wanted = Math.min(workers ?? Math.min(this.#threads.cores, worthwhile), this.#total);
    if (!wanted || !this.#scene.shadows) return;
    const { scene, copiedBytes } = shareScene(this.#scene);
    const count = workers ? wanted : Math.min(wanted, Math.ceil(MOST_COPIED_BYTES / copiedBytes));
    await Promise.all(Array.from({ length: count }, () => this.#traceInWorker(scene)));
  }

  async #traceInWorker(scene: TraceScene): Promise<void> {
    let line: WorkerLine;
    try {
      this.#lines.push((line = new WorkerLine(this.#threads)));
      await line.ask(scene);
    } catch {
      // A page's policy may forbid workers, or a bundler have left their script behind.
      return;
    }
    this.#started++;
    // Two at a time, so that it never waits for the calling thread.
    const drain = () => this.#drain(RAYS_IN_MESSAGE, (batch) => line.ask(batch));
    await Promise.all([drain(), drain()]);
  }

  async #drain(rays: number, trace: (batch: SampleBatch) => Promise<Float32Array>): Promise<void> {
    const size = Math.ceil(rays / this.#sampleCost);
    for (let receiver; this.#isRunning() && (receiver = this.#waiting.at(-1));) {
      const { indices, batch } = receiver.take(size);
      if (!receiver.remaining) this.#waiting.pop();
      const values = await trace(batch);
      if (!this.#isRunning()) return;
      receiver.store(indices, values);
      this.#done += indices.length;
      this.#report();
      // A worker that is still starting is not waited for.
      if (this.#done === this.#total) this.#onEnd();
    }
  }

  #isRunning(): boolean {
    return !this.#ended && !this.#options.signal?.aborted;
  }

  #report(): void {
    const fraction = this.#total ? this.#done / this.#total : 1;
    this.#options.onProgress?.({ fraction, workers: this.#started });
  }
}
