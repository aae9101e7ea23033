import type { Entity } from '../../interfaces/entity.js';
import type { Rapier } from '../spaces/space.js';
import type { Context } from './context.js';
import type { Mover } from './mover.js';
import type { Touch } from './touches.js';

/** The Rapier colliders of one collider component or character, and what they touch. */
export class Solid {
  readonly colliders: Rapier.Collider[] = [];
  readonly touches = new Map<Solid, Touch>();
  /** A character's outer skin, which reports touches and stops nothing. */
  feeler: Rapier.Collider | undefined;
  /** What events and queries call it. */
  readonly owner: Entity;

  constructor(
    private readonly context: Context,
    readonly entity: Entity,
    readonly mover: Mover | undefined,
    readonly trigger: boolean,
  ) {
    this.owner = mover?.entity ?? entity;
  }

  add(description: Rapier.ColliderDesc): Rapier.Collider {
    const { world, solids, fresh } = this.context;
    const collider = world.createCollider(description, this.mover?.body);
    this.colliders.push(collider);
    solids.set(collider.handle, this);
    fresh.add(collider);
    return collider;
  }

  remove(): void {
    const { world, solids, fresh, rayCasters, news } = this.context;
    for (const collider of this.colliders) {
      solids.delete(collider.handle);
      fresh.delete(collider);
      rayCasters.delete(collider);
      // It may have gone with its body.
      if (collider.isValid()) world.removeCollider(collider, true);
    }
    for (const [other, touch] of this.touches) {
      other.touches.delete(this);
      news.push({ touch, began: false });
    }
  }
}
