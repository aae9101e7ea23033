import type { Factory } from '../wiring/factory.js';
import type { Rotation, Vector3 } from './transform.js';

/** A class of components. It matches its subclasses too. */
export type ComponentType<T extends object = object> = abstract new (...args: never[]) => T;

/**
 * A thing in a scene: a transform, children and components. Once it is gone, all but `id`, `name`,
 * `alive` and `destroy` throw `stale-entity`, and so do views taken from it.
 */
export interface Entity {
  /** Never used twice in a scene. */
  readonly id: number;
  name: string;
  readonly alive: boolean;

  /** Relative to the parent. */
  readonly position: Vector3;
  readonly rotation: Rotation;
  readonly scale: Vector3;
  /** The rotation as radians about Z, for 2D: clockwise on screen. It reads from -π to π. */
  angle: number;
  /** Writes the transform from its own space to the world's into `out`, a 4×4 matrix, and returns it. */
  getWorldMatrix(out: Float32Array): Float32Array;

  /** Setting it keeps the local transform, so the entity moves with its new parent. */
  parent: Entity | undefined;
  /** A new array, oldest first. */
  readonly children: readonly Entity[];

  /** A new array, in the order in which they were added. */
  readonly components: readonly object[];
  /** Adds any object as a component, one of each class, and returns it. See `Script`. */
  add<T extends object>(component: T extends ComponentType ? never : T): T;
  /** The component of that class; an error if there is none. */
  get<T extends object>(type: ComponentType<T>): T;
  find<T extends object>(type: ComponentType<T>): T | undefined;
  /** Removes and disposes the component of that class, if there is one. */
  remove(type: ComponentType): void;

  /**
   * Ends the entity and its descendants. They leave queries and get no more updates at once, but
   * if an update is running they can still be read until it ends.
   */
  destroy(): void;
}

/** Makes entities at run time. Bind one with `toEntityFactory`. */
export type EntityFactory<Args extends unknown[] = []> = Factory<Entity, Args>;
