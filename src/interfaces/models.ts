import type { Model } from '../formats/model/model.js';
import type { Bounds } from '../geometry/mesh-data.js';
import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { EffectFactory } from './effect-factory.js';
import type { Entity } from './entity.js';
import type { Material } from './material.js';
import type { MeshPart } from './mesh-renderer.js';
import type { World } from './world.js';

/** A model that is ready to be placed, any number of times. All its copies draw instanced. */
export interface Prefab {
  readonly name: string;
  readonly description: Model;
  /** Around its vertices, in the space of the entity that `spawn` returns. */
  readonly bounds: Bounds;
  readonly parts: readonly MeshPart[];
  readonly materials: readonly Material[];
  /** The description's, and those about its textures. They have been logged. */
  readonly warnings: readonly string[];
  /** Makes an entity, with a `ModelNodes` component and a descendant for each node. */
  spawn(world: World, parent?: Entity): Entity;
  /** Frees its textures. The engine calls this for a prefab that is bound with `toAsyncResult`. */
  dispose(): void;
}

/** How a model's materials are made. */
export interface PrefabOptions {
  /** In place of the bound one, for this model. */
  readonly effectFactory?: EffectFactory;
  /** False shows a baked model plain, as other viewers do. */
  readonly relight?: boolean;
}

/**
 * Loads models as prefabs, to spawn. It needs the `models` module, and one for the format, such as
 * `gltf`.
 *
 * @example
 * const tank = await engine.get(Models).load('tank.glb');
 * tank.spawn(world).position.set(0, 0, -8);
 */
export interface Models {
  /**
   * Each call makes a prefab of its own, so load once and spawn often.
   *
   * @example
   * bind(Ship).toAsyncResult((models) => models.load('ship.glb'), [Models])
   */
  load(path: string, options?: LoadOptions & PrefabOptions): Promise<Prefab>;
  /** The same from a description that you hold. */
  create(model: Model, options?: PrefabOptions & { readonly name?: string }): Promise<Prefab>;
}

export const Models = token<Models>('Models');
