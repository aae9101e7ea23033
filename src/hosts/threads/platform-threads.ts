import type { Threads } from '../../radiance/simulation/threads.js';
import { nodeThreads } from './node-threads.js';
import { webThreads } from './web-threads.js';

/** How long a bake may keep the calling thread. */
const SLICE_MS = 8;

/** The choice is made at run time, so that no bundler needs conditions or meets Node's modules. */
export function platformThreads(): Threads {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  const threads = process?.getBuiltinModule ? nodeThreads() : webThreads();
  let since = performance.now();
  return {
    ...threads,
    async pause() {
      if (performance.now() - since < SLICE_MS) return;
      await threads.pause();
      since = performance.now();
    },
  };
}
