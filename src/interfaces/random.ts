import { token } from '../wiring/token.js';

/** Seeded random numbers. One seed gives one sequence, on every host. It needs the `random` module. */
export interface Random {
  /** The seed that the current sequence began from. */
  readonly seed: number;
  /** Starts the sequence of a 32-bit whole number. */
  reseed(seed: number): void;
  /** From 0 up to, but not including, 1. */
  next(): number;
  /** From `min` up to, but not including, `max`. */
  range(min: number, max: number): number;
  /** A whole number from `min` up to, but not including, `max`. */
  integer(min: number, max: number): number;
  pick<T>(choices: readonly T[]): T;
  /** A separate generator, seeded from this one, so that effects cannot disturb game play. */
  fork(): Random;
}

export const Random = token<Random>('Random');

/** The first seed of `Random`. Hosts bind it. */
export const Seed = token<number>('Seed');
