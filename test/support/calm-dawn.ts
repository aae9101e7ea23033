import { setImmediate, setTimeout } from 'node:timers';

type Callback = (...args: unknown[]) => void;

/** A promise's `resolve` and a bound function are native too, but have no prototype. */
const isFromAddon = (callback: Callback) =>
  'prototype' in callback && String(callback).endsWith('{ [native code] }');

/**
 * Dawn waits for the GPU by polling through `setImmediate`, which takes a whole core from the
 * software GPU that it is waiting for. This makes it poll once a millisecond.
 */
export function calmDawn(): void {
  const calm = (callback: Callback, ...args: unknown[]) =>
    isFromAddon(callback) ? setTimeout(callback, 1) : setImmediate(callback, ...args);
  globalThis.setImmediate = Object.defineProperties(
    calm,
    Object.getOwnPropertyDescriptors(setImmediate),
  ) as typeof setImmediate;
}
