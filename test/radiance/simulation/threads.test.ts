import { createTorus } from 'mortise/geometry';
import { simulateTransfer } from 'mortise/radiance';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { platformThreads } from '../../../src/hosts/threads/platform-threads.js';
import { simulateOn } from '../../../src/radiance/simulation/simulate-transfer.js';
import { createAnswerer, type Threads } from '../../../src/radiance/simulation/threads.js';
import { failure } from '../../support/errors.js';
import { floor } from './support.js';

const torus = { mesh: createTorus({ segments: 16, tubeSegments: 8 }), albedo: [1, 0.5, 0.2] };
const options = { bounces: 2, rays: 256 };
const alone = await simulateTransfer([torus, floor()], { ...options, workers: 0 });

/** Workers on this thread, each slower than the last. `fails` picks the messages that they die on. */
function fakeThreads(fails: (worker: number, message: number) => boolean = () => false) {
  const running = new Set<number>();
  let started = 0;
  const threads: Threads = {
    cores: 3,
    pause: () => Promise.resolve(),
    start({ onAnswer, onFailure }) {
      const [worker, answer] = [started++, createAnswerer()];
      let messages = 0;
      running.add(worker);
      return {
        post(request) {
          const [copy, message] = [structuredClone(request), messages++];
          const reply = () =>
            fails(worker, message) ? onFailure('Out of memory') : onAnswer(answer(copy));
          setTimeout(reply, worker * 2);
        },
        stop: async () => running.delete(worker),
      };
    },
  };
  return { threads, running, started: () => started };
}

describe('a bake', () => {
  it.each([1, 2, 7])('has the same bits on %d workers, with no shared memory', async (workers) => {
    vi.stubGlobal('SharedArrayBuffer', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { threads, running, started } = fakeThreads();
    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    expect(
      await simulateOn(threads, [torus, floor()], { ...options, workers, onProgress }),
    ).toEqual(alone);
    expect([started(), running.size]).toEqual([workers, 0]);
    expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  });

  it('differs with another seed', async () => {
    expect(
      await simulateTransfer([torus, floor()], { ...options, seed: 1, workers: 0 }),
    ).not.toEqual(alone);
  });

  it('takes every core, unless it is too small to gain', async () => {
    const { threads, started } = fakeThreads();
    await simulateOn(threads, [floor()], {});
    expect(started()).toBe(0);
    await simulateOn(threads, [floor(24)], {});
    expect(started()).toBe(3);
  });

  it.each([1, 2])('goes on if %d of 2 workers cannot start', async (count) => {
    const { threads, running } = fakeThreads((worker) => worker < count);
    let progress;
    const onProgress = (latest) => (progress = latest);
    expect(
      await simulateOn(threads, [torus, floor()], { ...options, workers: 2, onProgress }),
    ).toEqual(alone);
    expect([progress, running.size]).toEqual([{ fraction: 1, workers: 2 - count }, 0]);
  });

  it('rejects, and ends the other workers, if one fails or onProgress throws', async () => {
    const { threads, running } = fakeThreads((worker, message) => worker === 0 && message === 2);
    await expect(simulateOn(threads, [torus], { ...options, workers: 3 })).rejects.toEqual(
      failure('script-failed', 'Out of memory'),
    );
    const onProgress = ({ fraction }) => expect(fraction, 'Too far').toBe(0);
    await expect(
      simulateOn(threads, [torus], { ...options, workers: 3, onProgress }),
    ).rejects.toThrow('Too far');
    expect(running.size).toBe(0);
  });

  it('on the calling thread lets a timer cancel it', async () => {
    const baking = simulateTransfer(floor(60), {
      rays: 65_536,
      workers: 0,
      signal: AbortSignal.timeout(200),
    });
    await expect(baking).rejects.toEqual(failure('cancelled'));
    await expect(simulateTransfer(torus, { signal: AbortSignal.abort() })).rejects.toEqual(
      failure('cancelled'),
    );
  });
});

describe("Node's workers, from the source", () => {
  function watchWorkers() {
    const workers = [];
    const add = (worker) => workers.push(worker);
    process.on('worker', add);
    onTestFinished(() => void process.off('worker', add));
    // A worker that has ended has no thread.
    return () => workers.map(({ threadId }) => threadId);
  }

  it('give the same bits, and end with the bake', async () => {
    const threadIds = watchWorkers();
    let started = 0;
    const onProgress = ({ workers }) => (started = workers);
    expect(
      await simulateTransfer([torus, floor()], { ...options, workers: 2, onProgress }),
    ).toEqual(alone);
    expect(started).toBeGreaterThan(0);
    expect(threadIds()).toEqual([-1, -1]);
  });

  it('end when it is cancelled', async () => {
    const threadIds = watchWorkers();
    const controller = new AbortController();
    const onProgress = ({ fraction }) => fraction && controller.abort();
    const baking = simulateTransfer(floor(100), {
      rays: 65_536,
      workers: 2,
      onProgress,
      signal: controller.signal,
    });
    await expect(baking).rejects.toEqual(failure('cancelled'));
    expect(threadIds()).toEqual([-1, -1]);
  });

  it('reject it when they throw', async () => {
    const threadIds = watchWorkers();
    const real = platformThreads();
    const start: Threads['start'] = (listener) => {
      const worker = real.start(listener);
      return {
        ...worker,
        post: (request) =>
          worker.post('bvh' in request ? request : { ...request, seeds: undefined }),
      };
    };
    await expect(simulateOn({ ...real, start }, [torus], { workers: 1 })).rejects.toEqual(
      failure('script-failed', 'undefined'),
    );
    expect(threadIds()).toEqual([-1]);
  });
});
