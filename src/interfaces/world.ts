import { token } from '../wiring/token.js';
import type { ComponentType, Entity } from './entity.js';

/**
 * The living entities that have certain components, in the order they came to have them. It keeps
 * itself up to date. A loop over it skips what is destroyed, and what is created, on the way.
 */
export interface Query<Components extends readonly object[]> extends Iterable<
  readonly [Entity, ...Components]
> {
  readonly size: number;
  /** The oldest, if there is any: the way to find the player, or the one boss. */
  readonly first: Entity | undefined;
  /** Unlike `for...of`, this makes no garbage for each entity, with up to three types. */
  forEach(visit: (entity: Entity, ...components: Components) => void): void;
}

export type ComponentTypes<Components extends readonly object[]> = {
  readonly [Index in keyof Components]: ComponentType<Components[Index]>;
};

/**
 * The entities of a scene.
 *
 * @example
 * const ship = world.create('ship');
 * ship.position.set(100, 200);
 * ship.add(new Sprite(texture));
 */
export interface World {
  /** How many are alive. */
  readonly size: number;
  create(name?: string): Entity;
  /**
   * With no types, every entity. Asking again gives the same query.
   *
   * @example
   * world.query(Health, Sprite).forEach((entity, health, sprite) => { ... });
   */
  query<Components extends readonly object[]>(
    ...types: ComponentTypes<Components>
  ): Query<Components>;
}

export const World = token<World>('World');
