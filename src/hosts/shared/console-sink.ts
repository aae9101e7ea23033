import type { LogSink } from '../../interfaces/log-sink.js';

export const consoleSink: LogSink = {
  write({ level, scope, message, error }) {
    // The stack that matters is the one of what was first thrown.
    const detail = error ? [error.cause ?? error] : [];
    console[level](`[${scope || 'mortise'}] ${message}`, ...detail);
  },
};
