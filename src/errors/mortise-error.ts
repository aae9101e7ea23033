import type { ErrorCode } from './error-code.js';

/** Every error that Mortise throws. The message says what was wrong, where, and what to do. */
export class MortiseError extends Error {
  override readonly name: string = 'MortiseError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The code of anything that was thrown, if it is a Mortise error. */
export function codeOf(thrown: unknown): ErrorCode | undefined {
  return thrown instanceof MortiseError ? thrown.code : undefined;
}

/** Says where `cause` happened: "`context`: `cause`'s message". */
export function errorFrom(code: ErrorCode, context: string, cause: unknown): MortiseError {
  return new MortiseError(code, `${context}: ${messageOf(cause)}`, { cause });
}

/** The error for a failed look-up by name. It lists the names that would have worked. */
export function unknownName(what: string, name: string, known: Iterable<string>): MortiseError {
  const choices = [...known].join(', ') || 'none';
  return new MortiseError('unknown-name', `There is no ${what} "${name}". Known: ${choices}.`);
}

/** The error for a value that breaks a rule, such as "a whole number above 0". */
export function invalidArgument(what: string, rule: string, value: unknown): MortiseError {
  // Most strings describe the value, so only one that would pass for a number or nothing is quoted.
  const shown =
    typeof value === 'string' && !isNaN(Number(value))
      ? `"${value}"`
      : String(value).replace(/\[object (\w+)]/g, 'an instance of $1');
  return new MortiseError('invalid-argument', `${what} must be ${rule}, not ${shown}.`);
}
