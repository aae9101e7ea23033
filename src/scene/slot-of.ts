import type { Entity } from '../interfaces/entity.js';
import type { EntityWorld } from './entity-world.js';
import { SceneEntity } from './scene-entity.js';
import { NONE } from './transform-store.js';

/** `NONE` if the entity is gone, or of another scene. */
export function slotOf(world: EntityWorld, entity: Entity): number {
  return entity instanceof SceneEntity && entity.alive && world.at(entity.slot) === entity
    ? entity.slot
    : NONE;
}
