import type { ComponentType, Entity } from '../interfaces/entity.js';
import type { Query } from '../interfaces/world.js';
import { grown } from '../math/grown.js';
import type { SceneEntity } from './scene-entity.js';

type Visitor = (entity: Entity, ...components: object[]) => void;

/**
 * Rows in flat arrays. Dropping one leaves a gap, and gaps are closed only between loops, so a loop
 * skips what was dropped; it stops at the length it began with, so it skips what was added.
 */
export class LiveQuery implements Query<readonly object[]> {
  size = 0;
  /** Hears the slot of each entity that enters, leaves, or has its components replaced. */
  onChange: ((slot: number) => void) | undefined;
  readonly #entities: (SceneEntity | undefined)[] = [];
  /** One for each type, for each row. */
  readonly #components: (object | undefined)[] = [];
  /** By the entity's slot: its row plus one, or 0. */
  #rows = new Int32Array(0);
  #loops = 0;

  constructor(readonly types: readonly ComponentType[]) {}

  get first(): Entity | undefined {
    return this.#entities.find(Boolean);
  }

  forEach(visit: Visitor): void {
    const entities = this.#entities;
    const components = this.#components as object[];
    const width = this.types.length;
    this.#loops++;
    try {
      for (let row = 0, end = entities.length; row < end; row++) {
        const entity = entities[row];
        if (!entity) continue;
        const at = row * width;
        // The usual widths are spelled out, because spreading needs an array for each row.
        if (width === 0) visit(entity);
        else if (width === 1) visit(entity, components[at]);
        else if (width === 2) visit(entity, components[at], components[at + 1]);
        else if (width === 3) visit(entity, components[at], components[at + 1], components[at + 2]);
        else visit(entity, ...this.#componentsOf(row));
      }
    } finally {
      this.#endLoop();
    }
  }

  *[Symbol.iterator](): Iterator<readonly [Entity, ...object[]]> {
    this.#loops++;
    try {
      for (let row = 0, end = this.#entities.length; row < end; row++) {
        const entity = this.#entities[row];
        if (entity) yield [entity, ...this.#componentsOf(row)];
      }
    } finally {
      this.#endLoop();
    }
  }

  concerns(component: object): boolean {
    for (const type of this.types) if (component instanceof type) return true;
    return false;
  }

  /** Lets the entity in or out, as its components now are. */
  review(entity: SceneEntity): void {
    const { types } = this;
    const components = this.#components;
    for (const type of types) if (!entity.find(type)) return this.drop(entity);
    const { slot } = entity;
    if (slot >= this.#rows.length) this.#rows = grown(this.#rows, slot * 2 + 64);
    if (this.#rows[slot] === 0) {
      this.#rows[slot] = this.#entities.push(entity);
      this.size++;
    }
    const at = (this.#rows[slot] - 1) * types.length;
    for (let index = 0; index < types.length; index++) {
      components[at + index] = entity.find(types[index]);
    }
    this.onChange?.(slot);
  }

  drop({ slot }: SceneEntity): void {
    if (slot >= this.#rows.length || this.#rows[slot] === 0) return;
    const row = this.#rows[slot] - 1;
    const width = this.types.length;
    this.#rows[slot] = 0;
    this.#entities[row] = undefined;
    for (let at = row * width; at < (row + 1) * width; at++) this.#components[at] = undefined;
    this.size--;
    this.onChange?.(slot);
    this.#closeGaps();
  }

  #componentsOf(row: number): object[] {
    const width = this.types.length;
    return this.#components.slice(row * width, (row + 1) * width) as object[];
  }

  #endLoop(): void {
    this.#loops--;
    this.#closeGaps();
  }

  // Only once gaps outnumber rows, which makes a drop constant time on average.
  #closeGaps(): void {
    const entities = this.#entities;
    const components = this.#components;
    if (this.#loops > 0 || entities.length <= this.size * 2) return;
    const width = this.types.length;
    let kept = 0;
    for (let row = 0; row < entities.length; row++) {
      const entity = entities[row];
      if (!entity) continue;
      for (let index = 0; index < width; index++) {
        components[kept * width + index] = components[row * width + index];
      }
      entities[kept] = entity;
      this.#rows[entity.slot] = ++kept;
    }
    entities.length = kept;
    components.length = kept * width;
  }
}
