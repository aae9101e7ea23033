// A software GPU can take seconds over a frame, so a page draws only those that its test looks at.
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Runs in the page, before its scripts. Frames keep the browser's own timing and timestamps. */
export function holdFrames() {
  // As on about:blank, which is not a secure context.
  if (!('GPUQueue' in globalThis)) return;

  const request = requestAnimationFrame;
  const waiting = new Map<number, FrameRequestCallback>();
  const queues = new Set<GPUQueue>();
  let lastId = 0;

  const { submit } = GPUQueue.prototype;
  GPUQueue.prototype.submit = function (buffers) {
    queues.add(this);
    return submit.call(this, buffers);
  };

  Object.assign(globalThis, {
    requestAnimationFrame(callback: FrameRequestCallback) {
      waiting.set(++lastId, callback);
      return lastId;
    },
    cancelAnimationFrame: (id: number) => void waiting.delete(id),
    wantsFrame: () => waiting.size > 0,
    async nextFrame() {
      for (const [id, callback] of waiting) request((now) => waiting.delete(id) && callback(now));
      await new Promise(request);
      await Promise.all([...queues].map((queue) => queue.onSubmittedWorkDone()));
    },
  });
}

/** Lets a page that was opened with `heldFrames` draw one, if it has asked to. */
export async function nextFrame(page: Page) {
  await page.evaluate('nextFrame()');
}

/** Waits until a page that was opened with `heldFrames` asks for one, as a game does once loaded. */
export async function untilFrameWanted(page: Page, timeout: number) {
  await expect.poll(() => page.evaluate('wantsFrame()'), { timeout, interval: 50 }).toBe(true);
}
