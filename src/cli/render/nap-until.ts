const NAP_MS = 2;

/**
 * Waits with the thread mostly asleep. Dawn polls for a result at every turn of the event loop,
 * which takes a whole core from a software driver that needs it.
 */
export async function napUntil<T>(result: Promise<T>): Promise<T> {
  const neverChanged = new Int32Array(new SharedArrayBuffer(4));
  const nap = (): void => {
    Atomics.wait(neverChanged, 0, 0, NAP_MS);
    next = setImmediate(nap);
  };
  let next = setImmediate(nap);
  try {
    return await result;
  } finally {
    clearImmediate(next);
  }
}
