import type { Entity } from '../../interfaces/entity.js';
import type { Query } from '../../interfaces/world.js';
import { watchQuery } from '../../scene/watch-query.js';
import type { PhysicsComponent } from '../components/physics-component.js';
import type { Context } from './context.js';

/** What stands for a component in Rapier. */
export interface Link {
  /** Tells Rapier what the game has changed. */
  beforeStep(): void;
  remove(): void;
}

interface Entry<Component> {
  readonly component: Component;
  /** None if it could not be made. */
  link?: Link;
  seen: number;
}

/** Keeps one link for each component of a query. A fault in one is reported, and stops no other. */
export class Links<Component extends PhysicsComponent> {
  readonly #entries = new Map<Entity, Entry<Component>>();
  #stale = true;
  #round = 0;

  constructor(
    private readonly context: Context,
    private readonly query: Query<[Component]>,
    private readonly create: (entity: Entity, component: Component) => Link,
  ) {
    watchQuery(query, () => (this.#stale = true));
  }

  /** Links the new components, and unlinks those that have gone. */
  refresh(): void {
    if (!this.#stale) return;
    this.#round++;
    this.query.forEach(this.#mark);
    this.#entries.forEach(this.#removeIfGone);
    this.query.forEach(this.#addIfNew);
    this.#stale = false;
  }

  beforeStep(): void {
    this.#entries.forEach(this.#prepare);
  }

  readonly #mark = (entity: Entity, component: Component): void => {
    const entry = this.#entries.get(entity);
    if (entry?.component === component) entry.seen = this.#round;
  };

  readonly #removeIfGone = ({ link, seen }: Entry<Component>, entity: Entity): void => {
    if (seen === this.#round) return;
    this.#entries.delete(entity);
    link?.remove();
  };

  readonly #addIfNew = (entity: Entity, component: Component): void => {
    if (this.#entries.has(entity)) return;
    const entry: Entry<Component> = { component, seen: this.#round };
    this.#entries.set(entity, entry);
    component.claimed = true;
    try {
      entry.link = this.create(entity, component);
    } catch (error) {
      this.context.report(error, entity, component);
    }
  };

  readonly #prepare = ({ link, component }: Entry<Component>, entity: Entity): void => {
    try {
      link?.beforeStep();
    } catch (error) {
      this.context.report(error, entity, component);
    }
  };
}
