import type { Clock } from '../interfaces/clock.js';
import type { Entity } from '../interfaces/entity.js';
import type { System } from '../interfaces/system.js';
import { POSE_SIZE, POSITION, ROTATION, SCALE } from '../math/transform.js';
import type { Xyz } from '../interfaces/transform.js';
import type { Query, World } from '../interfaces/world.js';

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

/** Swaps blended poses in for the length of a draw. Updates only ever see the true ones. */
export class InterpolationSystem implements System {
  readonly order = -Number.MAX_SAFE_INTEGER;
  readonly #entities: Query<[Interpolated]>;
  readonly #blended = newPose();

  constructor(
    world: World,
    private readonly clock: Clock,
  ) {
    this.#entities = world.query(Interpolated);
  }

  fixedUpdate(): void {
    this.#entities.forEach(remember);
  }

  beforeDraw(): void {
    this.#entities.forEach(this.#blend);
  }

  afterDraw(): void {
    this.#entities.forEach(restore);
  }

  readonly #blend = (entity: Entity, component: Interpolated): void => {
    if (component.state === 'fresh') return;
    const { previous, actual } = component;
    const blended = this.#blended;
    const amount = this.clock.interpolation;
    readPose(entity, actual);

    // q and -q are one rotation; blending towards the nearer takes the short way round.
    const sign = rotationDot(previous, actual) < 0 ? -1 : 1;
    for (let at = 0; at < POSE_SIZE; at++) {
      const from = at >= ROTATION && at < ROTATION + 4 ? previous[at] * sign : previous[at];
      blended[at] = from + (actual[at] - from) * amount;
    }
    const length = Math.sqrt(rotationDot(blended, blended));
    for (let at = ROTATION; at < ROTATION + 4; at++) blended[at] /= length;

    writePose(entity, blended);
    component.state = 'blended';
  };
}

function remember(entity: Entity, component: Interpolated): void {
  readPose(entity, component.previous);
  component.state = 'moving';
}

function restore(entity: Entity, component: Interpolated): void {
  if (component.state !== 'blended') return;
  writePose(entity, component.actual);
  component.state = 'moving';
}

function rotationDot(a: number[], b: number[]): number {
  let sum = 0;
  for (let at = ROTATION; at < ROTATION + 4; at++) sum += a[at] * b[at];
  return sum;
}

function readPose({ position, rotation, scale }: Entity, pose: number[]): void {
  readXyz(position, pose, POSITION);
  readXyz(rotation, pose, ROTATION);
  pose[ROTATION + 3] = rotation.w;
  readXyz(scale, pose, SCALE);
}

function readXyz({ x, y, z }: Xyz, pose: number[], at: number): void {
  pose[at] = x;
  pose[at + 1] = y;
  pose[at + 2] = z;
}

function writePose({ position, rotation, scale }: Entity, pose: number[]): void {
  position.set(pose[POSITION], pose[POSITION + 1], pose[POSITION + 2]);
  rotation.set(pose[ROTATION], pose[ROTATION + 1], pose[ROTATION + 2], pose[ROTATION + 3]);
  scale.set(pose[SCALE], pose[SCALE + 1], pose[SCALE + 2]);
}

/** A plain array of doubles, which is far cheaper to make than a typed one of this size. */
function newPose(): number[] {
  return new Array<number>(POSE_SIZE).fill(NaN);
}
