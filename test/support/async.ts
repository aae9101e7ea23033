/** A promise with its ends in hand. */
export function deferred<T = void>() {
  let resolve: (value: T) => void, reject: (error: unknown) => void;
  const promise = new Promise<T>((...ends) => ([resolve, reject] = ends));
  return { promise, resolve, reject };
}

/** Lets every promise that can settle do so. */
export function settle() {
  return new Promise((resolve) => setImmediate(resolve));
}

/** How many of the objects are still reachable. */
export async function survivors(references: WeakRef<object>[]) {
  for (let round = 0; round < 3; round++) {
    await settle();
    globalThis.gc();
  }
  return references.filter((reference) => reference.deref()).length;
}
