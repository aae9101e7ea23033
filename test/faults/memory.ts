import { getHeapSpaceStatistics } from 'node:v8';
import { expect, onTestFinished, vi } from 'vitest';
import { settle } from '../support/async.js';

/** V8's own notes on the code that runs come and go by this much. An engine weighs far more. */
const SLACK_BYTES = 2 ** 20;

/** Bytes in use: of objects, and outside the heap, where array buffers and WebAssembly's memory are. */
export async function measureMemory() {
  // The second collection waits until the first has freed its array buffers.
  for (let round = 0; round < 2; round++) {
    await settle();
    globalThis.gc();
  }
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.includes('code'));
  const heap = spaces.reduce((sum, space) => sum + space.space_used_size, 0);
  return { heap, outside: process.memoryUsage().external };
}

export async function expectNoGrowth(before: Awaited<ReturnType<typeof measureMemory>>) {
  const after = await measureMemory();
  expect(after.heap - before.heap, 'the heap').toBeLessThan(SLACK_BYTES);
  expect(after.outside - before.outside, 'memory outside the heap').toBeLessThan(SLACK_BYTES);
}

/** Holds the timers that are set during this test, and gives the way to count them. */
export function countTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  return () => vi.getTimerCount();
}

/** The workers that start during this test. */
export function watchWorkers() {
  const seen = { started: 0, running: 0 };
  const onWorker = (worker) => {
    seen.started++;
    seen.running++;
    worker.once('exit', () => seen.running--);
  };
  process.on('worker', onWorker);
  onTestFinished(() => void process.off('worker', onWorker));
  return seen;
}
