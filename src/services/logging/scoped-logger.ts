import type { LogSink } from '../../interfaces/log-sink.js';
import type { Logger, LogLevel } from '../../interfaces/logger.js';

const SEVERITY = { debug: 0, info: 1, warn: 2, error: 3, silent: 4 };

interface Shared {
  level: Logger['level'];
  readonly warned: Set<string>;
}

export class ScopedLogger implements Logger {
  constructor(
    private readonly sink: LogSink,
    private readonly name = '',
    private readonly shared: Shared = { level: 'info', warned: new Set() },
  ) {}

  get level(): Logger['level'] {
    return this.shared.level;
  }

  set level(level: Logger['level']) {
    this.shared.level = level;
  }

  debug(message: string): void {
    this.write('debug', message);
  }

  info(message: string): void {
    this.write('info', message);
  }

  warn(message: string): void {
    this.write('warn', message);
  }

  warnOnce(message: string): void {
    const key = `${this.name}\n${message}`;
    if (this.shared.warned.has(key) || !this.passes('warn')) return;
    this.shared.warned.add(key);
    this.warn(message);
  }

  error(problem: string | Error): void {
    if (typeof problem === 'string') this.write('error', problem);
    else this.write('error', problem.message, problem);
  }

  scope(name: string): Logger {
    return new ScopedLogger(this.sink, this.name ? `${this.name}.${name}` : name, this.shared);
  }

  private passes(level: LogLevel): boolean {
    return SEVERITY[level] >= SEVERITY[this.level];
  }

  private write(level: LogLevel, message: string, error?: Error): void {
    if (this.passes(level)) this.sink.write({ level, scope: this.name, message, error });
  }
}
