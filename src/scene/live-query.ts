import type { ComponentType, Entity } from '../interfaces/entity.js';
import type { Query } from '../interfaces/world.js';
import { Roster } from './roster.js';

type Row = readonly [Entity, ...object[]];
type Visitor = (entity: Entity, ...components: object[]) => void;

export class LiveQuery implements Query<readonly object[]> {
  private readonly rows = new Roster<Entity, Row>();

  constructor(private readonly types: readonly ComponentType[]) {}

  get size(): number {
    return this.rows.size;
  }

  forEach(visit: Visitor): void {
    this.rows.forEach(spread, visit);
  }

  [Symbol.iterator](): Iterator<Row> {
    return this.rows[Symbol.iterator]();
  }

  isFor(types: readonly ComponentType[]): boolean {
    return types.length === this.types.length && types.every((type, at) => type === this.types[at]);
  }

  concerns(component: object): boolean {
    for (const type of this.types) if (component instanceof type) return true;
    return false;
  }

  /** Lets the entity in or out, as its components now are. */
  review(entity: Entity): void {
    const row: [Entity, ...object[]] = [entity];
    for (const type of this.types) {
      const component = entity.find(type);
      if (!component) return this.drop(entity);
      row.push(component);
    }
    this.rows.set(entity, row);
  }

  drop(entity: Entity): void {
    this.rows.delete(entity);
  }
}

function spread(row: Row, visit: Visitor): void {
  visit(...row);
}
