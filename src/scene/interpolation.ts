import type { Clock } from '../interfaces/clock.js';
import type { Entity } from '../interfaces/entity.js';
import type { System } from '../interfaces/system.js';
import type { Query } from '../interfaces/world.js';
import { POSE_SIZE, ROTATION } from '../math/transform.js';
import type { EntityWorld } from './entity-world.js';
import { slotOf } from './slot-of.js';

/**
 * A component that has its entity drawn between its last two fixed steps, so that it moves
 * smoothly at any refresh rate, one step behind. It needs the `interpolation` module.
 */
export class Interpolated {
  /** @internal The pose before the latest step, and the true pose while a blend stands in for it. */
  readonly previous = newPose();
  /** @internal */
  readonly actual = newPose();
  /** @internal */
  state: 'fresh' | 'moving' | 'blended' = 'fresh';

  /** Call after a jump, so that the entity is not drawn on its way there. */
  reset(): void {
    this.state = 'fresh';
  }
}

/**
 * Swaps blended poses in for the length of a draw. Updates only ever see the true ones. It works on
 * the store's own array, because V8 may box what passes through an entity's views.
 */
export class InterpolationSystem implements System {
  readonly order = -Number.MAX_SAFE_INTEGER;
  readonly #entities: Query<[Interpolated]>;

  constructor(
    private readonly world: EntityWorld,
    private readonly clock: Clock,
  ) {
    this.#entities = world.query(Interpolated);
  }

  fixedUpdate(): void {
    this.#entities.forEach(this.#remember);
  }

  beforeDraw(): void {
    this.#entities.forEach(this.#blend);
  }

  afterDraw(): void {
    this.#entities.forEach(this.#restore);
  }

  readonly #remember = (entity: Entity, component: Interpolated): void => {
    const { poses } = this.world.transforms;
    const start = slotOf(this.world, entity) * POSE_SIZE;
    for (let at = 0; at < POSE_SIZE; at++) component.previous[at] = poses[start + at];
    component.state = 'moving';
  };

  readonly #blend = (entity: Entity, component: Interpolated): void => {
    if (component.state === 'fresh') return;
    const { previous, actual } = component;
    const slot = slotOf(this.world, entity);
    const poses = this.world.transforms.edit(slot);
    const start = slot * POSE_SIZE;
    const amount = this.clock.interpolation;
    for (let at = 0; at < POSE_SIZE; at++) actual[at] = poses[start + at];

    // q and -q are one rotation; blending towards the nearer takes the short way round.
    let agreement = 0;
    for (let at = ROTATION; at < ROTATION + 4; at++) agreement += previous[at] * actual[at];
    let squares = 0;
    for (let at = 0; at < POSE_SIZE; at++) {
      const turns = at >= ROTATION && at < ROTATION + 4;
      const from = turns && agreement < 0 ? -previous[at] : previous[at];
      const value = from + (actual[at] - from) * amount;
      poses[start + at] = value;
      if (turns) squares += value * value;
    }
    const length = Math.sqrt(squares);
    for (let at = ROTATION; at < ROTATION + 4; at++) poses[start + at] /= length;
    component.state = 'blended';
  };

  readonly #restore = (entity: Entity, component: Interpolated): void => {
    if (component.state !== 'blended') return;
    const slot = slotOf(this.world, entity);
    const poses = this.world.transforms.edit(slot);
    for (let at = 0; at < POSE_SIZE; at++) poses[slot * POSE_SIZE + at] = component.actual[at];
    component.state = 'moving';
  };
}

/** A plain array of doubles, which is far cheaper to make than a typed one of this size. */
function newPose(): number[] {
  return new Array<number>(POSE_SIZE).fill(NaN);
}
