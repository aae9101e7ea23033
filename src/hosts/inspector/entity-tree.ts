import type { Entity } from '../../interfaces/entity.js';
import type { EntityRow } from '../../interfaces/inspector.js';
import type { World } from '../../interfaces/world.js';

/** Remembers entities and not their ids, which the next scene uses again. */
export class EntityTree {
  readonly #expanded = new WeakSet<Entity>();
  #selected: Entity | undefined;

  constructor(private readonly world: () => World) {}

  get selected(): Entity | undefined {
    if (!this.#selected?.alive) this.#selected = undefined;
    return this.#selected;
  }

  select(id: number): void {
    this.#selected = this.#find(id);
    for (let above = this.#selected?.parent; above; above = above.parent) this.#expanded.add(above);
  }

  expand(id: number, expanded: boolean): void {
    const entity = this.#find(id);
    if (entity && expanded) this.#expanded.add(entity);
    else if (entity) this.#expanded.delete(entity);
  }

  rows(filter: string): EntityRow[] {
    const wanted = filter.toLowerCase();
    const families = new Map<Entity | undefined, Entity[]>();
    const entities = this.world().query();
    entities.forEach((entity) => {
      if (!entity.name.toLowerCase().includes(wanted)) return;
      const parent = wanted ? undefined : entity.parent;
      const family = families.get(parent);
      if (family) family.push(entity);
      else families.set(parent, [entity]);
    });

    const rows: EntityRow[] = [];
    // A stack, since a chain of entities may be deeper than calls can go.
    const open = [(families.get(undefined) ?? []).values()];
    while (open.length > 0) {
      const depth = open.length - 1;
      const entity = open[depth].next().value;
      if (!entity) {
        open.pop();
        continue;
      }
      const family = families.get(entity);
      const expanded = family !== undefined && this.#expanded.has(entity);
      const [{ id, name }, selected] = [entity, entity === this.#selected];
      rows.push({ id, name, depth, children: family?.length ?? 0, expanded, selected });
      if (expanded) open.push(family.values());
    }
    return rows;
  }

  #find(id: number): Entity | undefined {
    for (const [entity] of this.world().query()) if (entity.id === id) return entity;
    return undefined;
  }
}
