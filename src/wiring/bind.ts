import { invalidArgument } from '../errors/mortise-error.js';
import { createBinding, type Binding, type OpenBinding, type Recipe } from './binding.js';
import { entityFactory, objectFactory, Spawner, type Factory, type Spawned } from './factory.js';
import { isList, nameOf } from './token.js';
import type { ListToken, ServicesOf, Token, TokensFor } from './token.js';

/** The token list that follows a class or function. It may be left out when nothing is needed. */
type Needs<Args extends unknown[]> = [] extends Args
  ? [tokens?: NoInfer<TokensFor<Args>>]
  : [tokens: NoInfer<TokensFor<Args>>];

/** The class that the factory type `F` can make: services first, run-time arguments last. */
type ProductClass<F, Tokens extends readonly Token[]> =
  F extends Factory<infer Product, infer Args>
    ? new (...args: [...ServicesOf<Tokens>, ...Args]) => Product
    : 'The token is not a Factory';

/** The same for an entity factory, whose class gets the entity after the services. */
type ComponentClass<F, Tokens extends readonly Token[]> =
  F extends Factory<infer Entity extends Spawned, infer Args>
    ? new (...args: [...ServicesOf<Tokens>, Entity, ...Args]) => object
    : 'The token is not an EntityFactory';

/**
 * The ways to provide a `T`. The compiler checks each token list against the parameters it fills.
 * What the engine makes, it also disposes: it calls `dispose()` on a service that has one.
 */
export interface Binder<T> {
  /** Provides `value` itself. It stays yours: the engine does not dispose it. */
  toValue(value: T): OpenBinding;
  /** Provides one instance of `Class`. */
  toClass<Args extends unknown[]>(
    Class: new (...args: Args) => T,
    ...needs: Needs<Args>
  ): OpenBinding;
  /** Provides what `make` returns. */
  toResult<const Tokens extends readonly Token[] = []>(
    make: (...services: NoInfer<ServicesOf<Tokens>>) => T,
    tokens?: Tokens,
  ): OpenBinding;
  /** Provides what `load` resolves to. Whatever needs it waits for it. */
  toAsyncResult<const Tokens extends readonly Token[] = []>(
    load: (...services: NoInfer<ServicesOf<Tokens>>) => Promise<T>,
    tokens?: Tokens,
  ): OpenBinding;
  /** Provides the service of another token. */
  toAlias(other: Token<T>): OpenBinding;
  /** Provides a `Factory` whose `create(...args)` is `new Class(...services, ...args)`. */
  toFactory<const Tokens extends readonly Token[] = []>(
    Class: NoInfer<ProductClass<T, Tokens>>,
    tokens?: Tokens,
  ): OpenBinding;
  /**
   * Provides an `EntityFactory` whose `create(...args)` makes an entity in the scene and adds
   * `new Class(...services, entity, ...args)` to it. Each scene gets its own factory.
   */
  toEntityFactory<const Tokens extends readonly Token[] = []>(
    Class: NoInfer<ComponentClass<T, Tokens>>,
    tokens?: Tokens,
  ): Binding;
}

/** The ways to decorate a `T`. The wrapper gets the wrapped service first, then its own. */
export interface Wrapper<T> {
  withClass<Args extends unknown[]>(
    Class: new (inner: T, ...args: Args) => T,
    ...needs: Needs<Args>
  ): OpenBinding;
  withResult<const Tokens extends readonly Token[] = []>(
    make: (...args: NoInfer<[inner: T, ...ServicesOf<Tokens>]>) => T,
    tokens?: Tokens,
  ): OpenBinding;
}

/**
 * Says what stands behind a token.
 *
 * @example
 * bind(Score).toClass(HighScore, [SaveStore])
 * bind(Bullets).toEntityFactory(Bullet, [Clock])
 */
export function bind<T>(token: Token<T>): Binder<T> {
  return binder('service', token) as Binder<T>;
}

/**
 * Adds one item to a list.
 *
 * @example
 * contribute(Systems).toClass(Gravity, [World, Clock]).perScene()
 */
export function contribute<T>(list: ListToken<T>): Binder<T> {
  if (!isList(list)) throw invalidArgument("contribute's token", 'a listToken', nameOf(list));
  return binder('contribution', list) as Binder<T>;
}

/**
 * Decorates a service that is bound elsewhere. The wrapper lives as long as what it wraps.
 *
 * @example
 * wrap(Score).withClass(LoggedScore, [Logger])
 */
export function wrap<T>(token: Token<T>): Wrapper<T> {
  const { toClass, toResult } = binder('wrapper', token);
  const wrapper: Record<keyof Wrapper<T>, unknown> = { withClass: toClass, withResult: toResult };
  return wrapper as Wrapper<T>;
}

type Constructor = new (...args: unknown[]) => object;
type Maker = (...args: unknown[]) => unknown;

// Untyped inside: the interfaces above have checked the types by the time these run.
function binder(role: Binding['role'], token: Token) {
  if (typeof token !== 'function') {
    throw invalidArgument(
      'The token of a binding',
      'made by token() and imported before use',
      token,
    );
  }
  const to = (provider: string, dependencies: readonly Token[], recipe: Recipe): OpenBinding =>
    createBinding({ role, token, provider, dependencies, recipe });
  const calling =
    (kind: 'sync' | 'async' | 'wrapping') =>
    (make: Maker, tokens: Token[] = []) =>
      to(make.name || 'function', tokens, { kind, make: (services) => make(...services) });

  return {
    toValue: (value: unknown) => to('value', [], { kind: 'value', value }),
    toClass: (Class: Constructor, tokens: Token[] = []) =>
      to(Class.name, tokens, { kind: 'sync', make: (services) => new Class(...services) }),
    toResult: calling(role === 'wrapper' ? 'wrapping' : 'sync'),
    toAsyncResult: calling('async'),
    toAlias: (other: Token) => to('alias', [other], { kind: 'sync', make: ([same]) => same }),
    toFactory: (Class: Constructor, tokens: Token[] = []) =>
      to(`${Class.name} factory`, tokens, objectFactory(Class)),
    toEntityFactory: (Class: Constructor, tokens: Token[] = []) =>
      to(`${Class.name} factory`, [Spawner, ...tokens], entityFactory(Class)).perScene(),
  };
}
