import type { LogEntry, LogSink } from '../../interfaces/log-sink.js';
import { consoleSink } from '../shared/console-sink.js';

/** Keeps what was logged, for a test to assert on. */
export class RecordedLog implements LogSink {
  readonly entries: LogEntry[] = [];

  /** @param quiet Unless true, errors are printed too, so that none passes unseen. */
  constructor(private readonly quiet = false) {}

  get errors(): LogEntry[] {
    return this.entries.filter(({ level }) => level === 'error');
  }

  get warnings(): LogEntry[] {
    return this.entries.filter(({ level }) => level === 'warn');
  }

  write(entry: LogEntry): void {
    this.entries.push(entry);
    if (entry.level === 'error' && !this.quiet) consoleSink.write(entry);
  }
}
