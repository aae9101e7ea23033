import type { AbstractNewable } from 'inversify';

/**
 * Names a service of type `T`. Make one with `token`; a class also serves as its own token.
 * Either way it is a valid inversify identifier.
 */
export type Token<T = unknown> = AbstractNewable<T>;

/** Names a list to which any module may `contribute`. Injecting it gives every item, in order. */
export type ListToken<T> = Token<readonly T[]> & { readonly isList: true };

/** A token, or one of the strings and symbols that inversify also takes. */
export type ServiceId<T = unknown> = Token<T> | string | symbol;

/** The tokens that fill the parameters `Args`. */
export type TokensFor<Args extends readonly unknown[]> = {
  readonly [Index in keyof Args]: Token<Args[Index]>;
};

/** The services that `Tokens` name. */
export type ServicesOf<Tokens extends readonly Token[]> = {
  -readonly [Index in keyof Tokens]: Tokens[Index] extends Token<infer Service> ? Service : never;
};

/**
 * Makes a token. Two tokens are never equal, even with one name.
 *
 * @example
 * export interface Score { points: number }
 * export const Score = token<Score>('Score');
 */
/* @__NO_SIDE_EFFECTS__ */
export function token<T>(name: string): Token<T> {
  // A function, because it is the one inversify identifier that can carry a type and data.
  const identifier: unknown = Object.defineProperty(() => undefined, 'name', { value: name });
  return identifier as Token<T>;
}

/** Makes a token for a list. A list with no contributions is empty, not missing. */
/* @__NO_SIDE_EFFECTS__ */
export function listToken<T>(name: string): ListToken<T> {
  return Object.assign(token<readonly T[]>(name), { isList: true } as const);
}

export function isList(id: ServiceId): boolean {
  return typeof id === 'function' && 'isList' in id;
}

export function nameOf(id: ServiceId): string {
  return typeof id === 'function' ? id.name : String(id);
}
