import { MortiseError } from '../../errors/mortise-error.js';
import type { Progress, ReadOptions } from '../../interfaces/files.js';

interface Waiter<T> {
  readonly onProgress: ReadOptions['onProgress'];
  resolve(value: T): void;
  reject(error: unknown): void;
}

interface Load<T> {
  readonly name: string;
  readonly controller: AbortController;
  readonly waiters: Set<Waiter<T>>;
}

export interface LoadRequest<T> extends ReadOptions {
  /** Requests with one key share a load. */
  readonly key: string;
  /** The file, for errors. */
  readonly name: string;
  readonly start: (options: Required<ReadOptions>) => Promise<T>;
}

/** Runs one load for all who ask for it at once, and aborts it when the last of them gives up. */
export class SharedLoads<T> {
  readonly #loads = new Map<string, Load<T>>();
  #disposed = false;

  join(request: LoadRequest<T>): Promise<T> {
    const { key, name, signal, onProgress } = request;
    return new Promise((resolve, reject: (error: unknown) => void) => {
      if (signal?.aborted || this.#disposed) throw cancelled(name);
      const load = this.#loads.get(key) ?? this.#begin(request);
      const giveUp = (): void => {
        load.waiters.delete(waiter);
        reject(cancelled(name));
        if (load.waiters.size === 0) this.#abort(key, load);
      };
      const settling =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          signal?.removeEventListener('abort', giveUp);
          settle(value);
        };
      const waiter = { onProgress, resolve: settling(resolve), reject: settling(reject) };
      load.waiters.add(waiter);
      signal?.addEventListener('abort', giveUp, { once: true });
    });
  }

  dispose(): void {
    this.#disposed = true;
    for (const [key, load] of this.#loads) this.#abort(key, load);
  }

  #begin({ key, name, start }: LoadRequest<T>): Load<T> {
    const load: Load<T> = { name, controller: new AbortController(), waiters: new Set() };
    const onProgress = (progress: Progress): void => {
      for (const waiter of load.waiters) waiter.onProgress?.(progress);
    };
    this.#loads.set(key, load);
    start({ signal: load.controller.signal, onProgress }).then(
      (value) => this.#finish(key, load, (waiter) => waiter.resolve(value)),
      (error: unknown) => this.#finish(key, load, (waiter) => waiter.reject(error)),
    );
    return load;
  }

  #abort(key: string, load: Load<T>): void {
    this.#finish(key, load, (waiter) => waiter.reject(cancelled(load.name)));
    load.controller.abort();
  }

  #finish(key: string, load: Load<T>, settle: (waiter: Waiter<T>) => void): void {
    if (this.#loads.get(key) === load) this.#loads.delete(key);
    load.waiters.forEach(settle);
    load.waiters.clear();
  }
}

export function cancelled(name: string): MortiseError {
  return new MortiseError('cancelled', `Loading "${name}" was cancelled.`);
}
