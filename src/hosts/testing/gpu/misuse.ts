import { MortiseError } from '../../../errors/mortise-error.js';

/** Carries a broken rule from the check that found it up to `problemIn`. It goes no further. */
class Misuse extends Error {}

/** Ends the current check with what will become a validation error. */
export function fail(problem: string): never {
  throw new Misuse(problem);
}

/** Runs `check` and gives the rule that it found broken. Exceptions meant for the caller pass. */
export function problemIn(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Misuse) return thrown.message;
    throw thrown;
  }
}

export function requireMultiple(what: string, value: number, factor: number): void {
  if (value % factor !== 0) fail(`${what} (${value}) is not a multiple of ${factor}`);
}

export function requireBetween(what: string, value: number, min: number, max: number): void {
  if (!(value >= min && value <= max)) fail(`${what} (${value}) is not from ${min} to ${max}`);
}

export function requireAtLeast(what: string, value: number, min: number): void {
  if (!(value >= min)) fail(`${what} (${value}) is below ${min}`);
}

export function requireSame<T extends string | number>(what: string, got: T, wanted: T): void {
  if (got !== wanted) fail(`${what} is ${String(got)}, but must be ${String(wanted)}`);
}

export function requireDistinct(what: string, values: readonly number[]): void {
  const repeated = values.find((value, index) => values.indexOf(value) !== index);
  if (repeated !== undefined) fail(`${what} ${repeated} is given twice`);
}

/** The exception that WebGPU throws for misuse that it can see without asking the device. */
export function operationError(message: string): DOMException {
  return new DOMException(message, 'OperationError');
}

/** The error for a part of WebGPU that the mock leaves out. */
export function notMocked(what: string): MortiseError {
  return new MortiseError('format-unsupported', `The mock GPU lacks ${what}. Use nodeHost.`);
}
