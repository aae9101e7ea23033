import type { ServiceId } from './token.js';

/** A service lives as long as the engine, or is made anew for each scene. */
export type Lifetime = 'engine' | 'scene';

/** How a service comes to be. */
export type Recipe =
  /** The caller's own value, which the engine never disposes. */
  | { readonly kind: 'value'; readonly value: unknown }
  /** Made from its dependencies; `async` ones are awaited before anything receives them. */
  | { readonly kind: 'sync' | 'async'; readonly make: (services: unknown[]) => unknown }
  /** Made from the service that it wraps, and may be a `Proxy` or a copy of that. */
  | { readonly kind: 'wrapping'; readonly make: (services: unknown[]) => unknown }
  /** Needs its dependencies only on use, so it may be among them. */
  | { readonly kind: 'factory'; readonly make: (services: () => unknown[]) => unknown }
  /** Bound by an inversify `ContainerModule`, as a singleton or not. */
  | { readonly kind: 'foreign'; readonly singleton: boolean };

/** One line of wiring, as plain data. Make one with `bind`, `contribute` or `wrap`. */
export interface Binding {
  readonly role: 'service' | 'contribution' | 'wrapper';
  readonly token: ServiceId;
  readonly dependencies: readonly ServiceId[];
  readonly lifetime: Lifetime;
  /** What stands behind the token, for people: a class or function name. */
  readonly provider: string;
  /** @internal */
  readonly recipe: Recipe;
}

/** A binding whose lifetime is the engine's unless you ask otherwise. */
export interface OpenBinding extends Binding {
  /** The same binding, made anew for each scene and disposed with it. */
  perScene(): Binding;
}

export function createBinding(fields: Omit<Binding, 'lifetime'>): OpenBinding {
  return { ...fields, lifetime: 'engine', perScene: () => ({ ...fields, lifetime: 'scene' }) };
}
