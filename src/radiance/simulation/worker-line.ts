import { errorFrom } from '../../errors/mortise-error.js';
import type { BakeWorker, Threads, WorkerRequest } from './threads.js';

/** A worker whose answers are promises. Once it has failed, they all reject. */
export class WorkerLine {
  readonly #worker: BakeWorker;
  readonly #waiting: { resolve(values: Float32Array): void; reject(error: Error): void }[] = [];
  #failure: Error | undefined;

  constructor(threads: Threads) {
    this.#worker = threads.start({
      onAnswer: (values) => this.#waiting.shift()?.resolve(values),
      onFailure: (cause) => {
        this.#failure ??= errorFrom('script-failed', 'A worker of the bake failed', cause);
        for (const waiter of this.#waiting.splice(0)) waiter.reject(this.#failure);
      },
    });
  }

  ask(request: WorkerRequest): Promise<Float32Array> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      this.#worker.post(request);
      this.#waiting.push({ resolve, reject });
    });
  }

  stop(): Promise<unknown> {
    return this.#worker.stop();
  }
}
