import { resolveLimits, type FileLimits, type Limits } from '../errors/file-limits.js';
import { checkOptionNames } from '../errors/options.js';

/** The options of a function that reads a file with no engine. */
export interface LimitOptions {
  /** Those that differ from the defaults. */
  readonly limits?: FileLimits;
}

export function limitsFrom(reader: string, options: LimitOptions): Limits {
  checkOptionNames(reader, options, ['limits']);
  return resolveLimits(options.limits);
}
