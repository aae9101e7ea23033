import type { Threads } from '../../radiance/simulation/threads.js';

/** Not written in the call, where a bundler for browsers would take it for an asset. */
const SCRIPT = './node-worker.js';

export function nodeThreads(): Threads {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return {
    cores: process.getBuiltinModule('node:os').availableParallelism(),
    start({ onAnswer, onFailure }) {
      // Some of the program's own flags, such as --input-type, would stop a worker from loading.
      const worker = new Worker(new URL(SCRIPT, import.meta.url), { execArgv: [] });
      worker.on('message', onAnswer).on('messageerror', onFailure).on('error', onFailure);
      worker.on('exit', (code) => onFailure(`It ended with code ${code}.`));
      return { post: (request) => worker.postMessage(request), stop: () => worker.terminate() };
    },
    pause: () => new Promise((resolve) => setImmediate(resolve)),
  };
}
