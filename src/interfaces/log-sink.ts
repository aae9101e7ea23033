import { token } from '../wiring/token.js';
import type { LogLevel } from './logger.js';

/** One message, as a `LogSink` is given it. */
export interface LogEntry {
  readonly level: LogLevel;
  /** Empty for the root logger. */
  readonly scope: string;
  readonly message: string;
  readonly error?: Error;
}

/** The host's end of the `Logger`: a console, a file, a list in a test. */
export interface LogSink {
  write(entry: LogEntry): void;
}

export const LogSink = token<LogSink>('LogSink');
