import { errorFrom } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { FailurePolicy } from '../../interfaces/failure-policy.js';
import type { Logger } from '../../interfaces/logger.js';
import type { PhysicsComponent } from '../components/physics-component.js';
import { Pose } from '../pose.js';
import type { Piece, Rapier, Space } from '../spaces/space.js';
import { scaled, vector, type Vector } from '../vectors.js';
import type { Mover } from './mover.js';
import type { Solid } from './solid.js';
import type { Touch } from './touches.js';

const EARTH = 9.81;

/** What the parts of one scene's simulation share. */
export class Context {
  readonly gravity: Vector;
  readonly world: Rapier.World;
  readonly movers = new Map<Entity, Mover>();
  /** By the handle of each Rapier collider. */
  readonly solids = new Map<number, Solid>();
  /** Made since the last step, and so unknown to Rapier's own queries. */
  readonly fresh = new Set<Rapier.Collider>();
  /** Those that cast rays for themselves. */
  readonly rayCasters = new Map<Rapier.Collider, Piece['castRay']>();
  /** The touches that have begun or ended, of which scripts are yet to hear. */
  readonly news: { touch: Touch; began: boolean }[] = [];
  /** For any one call to use. */
  readonly scratch = new Pose();
  /** The metres in one of the game's units. */
  readonly meters: number;
  steps = 0;
  readonly #root = new Pose();

  constructor(
    readonly space: Space,
    readonly clock: Clock,
    private readonly policy: FailurePolicy,
    readonly logger: Logger,
  ) {
    this.gravity = vector(0, -EARTH * space.unitsPerMeter * space.up.y, 0);
    this.world = new space.rapier.World(vector());
    this.meters = 1 / space.unitsPerMeter;
    scaled(this.#root.scale, this.meters, this.#root.scale);
  }

  /** An entity's pose in Rapier's world, or with none that of the game's world. */
  poseOf(entity: Entity | undefined, out = this.scratch): Pose {
    if (!entity) return out.copy(this.#root);
    return this.meters === 1 ? out.read(entity) : out.read(entity).under(this.#root);
  }

  /** The nearest body or character on an entity or above it. */
  moverOf(entity: Entity | undefined): Mover | undefined {
    for (let next = entity; next; next = next.parent) {
      const mover = this.movers.get(next);
      if (mover) return mover;
    }
    return undefined;
  }

  report(error: unknown, { name, id }: Entity, component: PhysicsComponent): void {
    const where = `The ${component.label} of entity ${name}#${id} cannot be simulated`;
    this.policy.handle(errorFrom('script-failed', where, error), component);
  }
}
