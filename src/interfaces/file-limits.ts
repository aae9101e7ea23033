import type { FileLimits as LimitValues } from '../errors/file-limits.js';
import { token } from '../wiring/token.js';

export type FileLimits = LimitValues;

/** The limits on every file that the engine loads. Override it to change some of them. */
export const FileLimits = token<FileLimits>('FileLimits');
