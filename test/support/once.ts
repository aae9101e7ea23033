// On `globalThis`, since this module is evaluated afresh for each test file.
const made: Map<string, Promise<unknown>> = (globalThis[Symbol.for('made once')] ??= new Map());

/** Makes something costly once for all the test files that share this process. */
export function once<T>(name: string, make: () => Promise<T>): Promise<T> {
  if (!made.has(name)) made.set(name, make());
  return made.get(name) as Promise<T>;
}
