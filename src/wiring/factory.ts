import type { Recipe } from './binding.js';
import { token } from './token.js';

/** Makes objects at run time. Bind one with `toFactory`; the caller owns what it makes. */
export interface Factory<Product, Args extends unknown[] = []> {
  create(...args: Args): Product;
}

/** As much of an entity as a factory needs. */
export interface Spawned {
  add(component: object): unknown;
  destroy(): void;
}

/** Where entity factories get their entities: the scene's world, seen from this layer. */
export const Spawner = token<{ create(name: string): Spawned }>('Spawner');

type Constructor = new (...args: unknown[]) => object;

export function objectFactory(Class: Constructor): Recipe {
  return {
    kind: 'factory',
    make: (services) => ({ create: (...args: unknown[]) => new Class(...services(), ...args) }),
  };
}

/** The recipe's first dependency is the `Spawner`. */
export function entityFactory(Class: Constructor): Recipe {
  const { name } = Class;
  const make = (services: () => unknown[]): Factory<Spawned, unknown[]> => {
    let Bound: Constructor | undefined;
    return {
      create(...args) {
        Bound ??= Class.bind(null, ...services().slice(1));
        const entity = (services()[0] as InstanceType<typeof Spawner>).create(name);
        try {
          entity.add(new Bound(entity, ...args));
        } catch (error) {
          entity.destroy();
          throw error;
        }
        return entity;
      },
    };
  };
  return { kind: 'factory', make };
}
