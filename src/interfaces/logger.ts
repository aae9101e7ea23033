import { token } from '../wiring/token.js';

/** How much a message matters, from least to most. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/**
 * Where the engine and the game say what happened.
 *
 * @example
 * engine.get(Logger).scope('levels').warn('The level has no exit.');
 */
export interface Logger {
  /** Less severe messages are dropped. It is `'info'` at first, and shared by all scopes. */
  level: LogLevel | 'silent';
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  /** Warns the first time that this scope sees `message`, and never again. */
  warnOnce(message: string): void;
  error(problem: string | Error): void;
  /** A logger that marks its messages with `name`. Scopes nest as `outer.inner`. */
  scope(name: string): Logger;
}

export const Logger = token<Logger>('Logger');
