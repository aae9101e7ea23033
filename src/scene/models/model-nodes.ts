import { unknownName } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Prefab } from '../../interfaces/models.js';
import { MeshInstance } from '../meshes/mesh-instance.js';

/**
 * The component on the root of a spawned model, which leads to its parts.
 *
 * @example
 * tank.get(ModelNodes).named('turret').rotation.setAxisAngle(up, heading);
 */
export class ModelNodes {
  /** @param all One for each node of the prefab's description, in its order. */
  constructor(
    readonly prefab: Prefab,
    readonly root: Entity,
    readonly all: readonly Entity[],
  ) {}

  /** The model that an entity is part of, such as one that was picked. */
  static around(entity: Entity): ModelNodes | undefined {
    return entity.find(ModelNodes) ?? (entity.parent && ModelNodes.around(entity.parent));
  }

  /** Every mesh under the root, to hide or tint them together. */
  get meshes(): MeshInstance[] {
    const entities = [this.root];
    // The loop also visits what it adds.
    for (const entity of entities) for (const child of entity.children) entities.push(child);
    return entities.flatMap((entity) => entity.find(MeshInstance) ?? []);
  }

  /** The first node of that name; an error if there is none. */
  named(name: string): Entity {
    const names = this.prefab.description.nodes.map((node) => node.name);
    if (names.includes(name)) return this.all[names.indexOf(name)];
    throw unknownName(`node of "${this.prefab.name}" named`, name, names.filter(Boolean));
  }
}
