// Runs before each test file, in a process that earlier files have used.
import { findSourceMap } from 'node:module';
import { afterAll, vi } from 'vitest';
import { calmDawn } from './calm-dawn.js';

// Helpers and examples are evaluated afresh, with their hooks and state. The engine is not.
vi.resetModules();
calmDawn();

// Vitest's stack traces know only the source maps of what Vitest loaded.
const { prepareStackTrace } = Error;
Error.prepareStackTrace = (error, calls) =>
  prepareStackTrace(error, calls).replace(/(file:\S+\.ts):(\d+):(\d+)/g, placeInSource);

function placeInSource(place: string, url: string, line: string, column: string): string {
  const entry = findSourceMap(url)?.findEntry(Number(line) - 1, Number(column) - 1);
  if (!entry || !('originalLine' in entry)) return place;
  return `${url}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

afterAll(() => {
  Error.prepareStackTrace = prepareStackTrace;
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});
