import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import type { MapObject } from '../../interfaces/tile-layers.js';
import type { ObjectFactories } from '../../interfaces/tile-maps.js';

/** Returns the entities, and the classes that `factories` says nothing of. */
export function spawnObjects(
  objects: readonly MapObject[],
  factories: ObjectFactories,
  parent: Entity | undefined,
): { entities: Entity[]; unknown: Set<string> } {
  const byClass = new Map(Object.entries(factories));
  for (const [name, factory] of byClass) {
    if (
      factory !== null &&
      typeof (factory as Partial<typeof factory> | undefined)?.create !== 'function'
    ) {
      throw invalidArgument(
        `The factory for "${name}"`,
        'an injected EntityFactory, or null',
        typeof factory,
      );
    }
  }
  const entities: Entity[] = [];
  const unknown = new Set<string>();
  for (const object of objects) {
    const factory = byClass.get(object.className);
    if (factory === undefined && object.className) unknown.add(object.className);
    if (!factory) continue;
    const entity = factory.create(object);
    object.spawned = true;
    // Its script may have thought better of it.
    if (!entity.alive) continue;
    if (parent) entity.parent = parent;
    if (object.name) entity.name = object.name;
    entity.position.set(object.x, object.y);
    entity.angle = object.angle;
    entities.push(entity);
  }
  return { entities, unknown };
}
