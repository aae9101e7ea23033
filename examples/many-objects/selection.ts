import type { Entity } from 'mortise';
import { Gem } from './gem.js';

/** Which gems are selected, and which one is under the pointer. */
export class Selection {
  entities: ReadonlySet<Entity> = new Set();
  hovered: Entity | undefined;

  select(entities: readonly Entity[]): void {
    const before = this.entities;
    this.entities = new Set(entities);
    for (const entity of [...before, ...entities]) this.restyle(entity);
  }

  hover(entity: Entity | undefined): void {
    const before = this.hovered;
    if (entity === before) return;
    this.hovered = entity;
    if (before) this.restyle(before);
    if (entity) this.restyle(entity);
  }

  private restyle(entity: Entity): void {
    const unselected = entity === this.hovered ? 'hovered' : 'plain';
    entity.get(Gem).show(this.entities.has(entity) ? 'selected' : unselected);
  }
}
