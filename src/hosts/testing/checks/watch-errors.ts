import type { Engine } from '../../../interfaces/engine.js';
import { FailurePolicy } from '../../../interfaces/failure-policy.js';
import { LogSink } from '../../../interfaces/log-sink.js';
import { intercept } from '../../shared/intercept.js';
import { RecordedLog } from '../recorded-log.js';
import { failed } from './failed.js';

export interface ErrorWatch {
  /** Throws the first error since the watch began. */
  check(): void;
  stop(): void;
}

/** The log alone will not do: it has a script's first failure only, and only `testHost` keeps it. */
export function watchErrors(engine: Engine): ErrorWatch {
  const sink = engine.get(LogSink);
  const entries = sink instanceof RecordedLog ? sink.entries : [];
  let read = entries.length;
  let first: Error | undefined;
  return {
    stop: intercept(engine.get(FailurePolicy), 'handle', (handle) => (error, culprit) => {
      first ??= error;
      handle(error, culprit);
    }),
    check() {
      for (; read < entries.length; read++) {
        const { level, message, error } = entries[read];
        if (level === 'error') first ??= error ?? failed(`The game logged an error: ${message}`);
      }
      if (first) throw first;
    },
  };
}
