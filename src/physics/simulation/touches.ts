import type { Messages } from '../../interfaces/messages.js';
import type { Contact } from '../../interfaces/physics.js';
import { noTurn, rotate } from '../pose.js';
import type { Rapier } from '../spaces/space.js';
import { addScaled, dot, scaled, vector } from '../vectors.js';
import type { Context } from './context.js';
import type { Solid } from './solid.js';

/** Two solids that touch. */
export interface Touch {
  readonly first: Solid;
  readonly second: Solid;
  /** As the second sees it. None for a trigger. */
  readonly contact: Contact | undefined;
  /** How many pairs of their pieces touch. */
  pairs: number;
  /** Whether scripts heard that it began. */
  told: boolean;
}

/** Turns Rapier's events, which are for pieces, into calls on scripts. */
export class Touches {
  readonly queue: Rapier.EventQueue;
  /** Those whose last pair parted in this step. Another pair may yet have met in it. */
  readonly #parting = new Set<Touch>();

  constructor(
    private readonly context: Context,
    private readonly messages: Messages,
  ) {
    this.queue = new context.space.rapier.EventQueue(true);
  }

  /** Scripts are called only once Rapier has returned, so they may do as they like. */
  deliver(): void {
    const { news } = this.context;
    this.queue.drainCollisionEvents(this.#hear);
    this.#parting.forEach(this.#part);
    if (news.length === 0) return;
    for (const { touch, began } of news.splice(0)) {
      const { first, second, contact } = touch;
      if (began) touch.told = first.entity.alive && second.entity.alive;
      if (!touch.told) continue;
      const method = `on${contact ? 'Collision' : 'Trigger'}${began ? 'Enter' : 'Exit'}`;
      const given = began ? contact : undefined;
      this.#tell(first, method, second, given && { ...given, normal: scaled(given.normal, -1) });
      this.#tell(second, method, first, given);
    }
  }

  #tell({ entity, owner }: Solid, method: string, other: Solid, contact?: Contact): void {
    const values = contact ? [other.owner, contact] : [other.owner];
    this.messages.send(entity, method, ...values);
    if (owner !== entity) this.messages.send(owner, method, ...values);
  }

  readonly #hear = (firstHandle: number, secondHandle: number, began: boolean): void => {
    const { solids, news } = this.context;
    const first = solids.get(firstHandle);
    const second = solids.get(secondHandle);
    if (!first || !second) return;
    const known = first.touches.get(second);
    if (known) {
      known.pairs += began ? 1 : -1;
      if (known.pairs === 0) this.#parting.add(known);
    } else if (began) {
      const sensed = first.trigger || second.trigger;
      const contact = sensed ? undefined : this.#contact(firstHandle, secondHandle, first, second);
      const touch = { first, second, contact, pairs: 1, told: false };
      first.touches.set(second, touch);
      second.touches.set(first, touch);
      news.push({ touch, began });
    }
  };

  readonly #part = (touch: Touch): void => {
    this.#parting.delete(touch);
    if (touch.pairs > 0) return;
    touch.first.touches.delete(touch.second);
    touch.second.touches.delete(touch.first);
    this.context.news.push({ touch, began: false });
  };

  /** The deepest point. */
  #contact(firstHandle: number, secondHandle: number, first: Solid, second: Solid): Contact {
    const { world, space } = this.context;
    const collider = world.getCollider(firstHandle);
    const [point, normal, rotation] = [vector(), vector(), noTurn()];
    let least = Infinity;
    world.contactPair(collider, world.getCollider(secondHandle), (manifold, flipped) => {
      for (let index = 0; index < manifold.numContacts(); index++) {
        if (manifold.contactDist(index) >= least) continue;
        least = manifold.contactDist(index);
        manifold[flipped ? 'localContactPoint2' : 'localContactPoint1'](index, point);
        manifold[flipped ? 'localNormal2' : 'localNormal1'](normal);
      }
    });
    space.readTurn(collider, rotation);
    addScaled(rotate(point, rotation), collider.translation(vector()), 1);
    rotate(normal, rotation);
    const along = ({ mover }: Solid) => (mover ? dot(mover.approach, normal) : 0);
    return {
      point: scaled(point, space.unitsPerMeter),
      normal,
      speed: Math.max(along(first) - along(second), 0),
    };
  }
}
