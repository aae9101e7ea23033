import type { ServicesOf, Token } from './token.js';

/** A function and the services it is called with. Make one with `withServices`. */
export interface Hook {
  readonly dependencies: readonly Token[];
  readonly run: (services: unknown[]) => unknown;
}

/**
 * Makes the `start` or `stop` of a module or scene. If `run` returns a promise, it is awaited.
 *
 * @example
 * start: withServices([Ships], (ships) => ships.create())
 */
export function withServices<const Tokens extends readonly Token[]>(
  tokens: Tokens,
  run: (...services: NoInfer<ServicesOf<Tokens>>) => unknown,
): Hook {
  const untyped = run as (...services: unknown[]) => unknown;
  return { dependencies: tokens, run: (services) => untyped(...services) };
}
