import { MortiseError } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { FailurePolicy } from '../../interfaces/failure-policy.js';
import type { Logger } from '../../interfaces/logger.js';
import type { Messages } from '../../interfaces/messages.js';
import type { Physics, PhysicsFilter, PhysicsHit, PhysicsRay } from '../../interfaces/physics.js';
import type { Point2D } from '../../math/points.js';
import type { System } from '../../interfaces/system.js';
import type { World } from '../../interfaces/world.js';
import type { Shape } from '../components/check-shape.js';
import type { Rapier, Space } from '../spaces/space.js';
import { checkVector, copyVector, sameVector, scaled, vector, type Vector } from '../vectors.js';
import { BodyLink } from './body-link.js';
import { CharacterLink } from './character-link.js';
import { ColliderLink } from './collider-link.js';
import { Context } from './context.js';
import { JointLink } from './joint-link.js';
import { Links } from './links.js';
import type { Mover } from './mover.js';
import { overlap, raycast } from './queries.js';
import { stepRigidBodies } from './step-rigid-bodies.js';
import { Touches } from './touches.js';

const settle = (mover: Mover) => mover.afterStep();
const wake = ({ body }: Mover) => body.wakeUp();

/** One scene's physics, in 2D or 3D. */
export class Simulation implements System, Physics<Vector, Point2D, Shape> {
  /** After the scripts, and after the systems that leave their order alone. */
  readonly order = 100;
  readonly gravity: Vector;
  private readonly bodies;
  private readonly characters;
  private readonly colliders;
  private readonly joints;
  private readonly touches: Touches;
  private readonly knownGravity = vector();
  private disposed = false;

  constructor(
    private readonly context: Context,
    world: World,
    messages: Messages,
  ) {
    const { body, character, collider, joint } = context.space;
    this.gravity = context.gravity;
    this.bodies = new Links(context, world.query(body), (...on) => new BodyLink(context, ...on));
    this.characters = new Links(
      context,
      world.query(character),
      (...on) => new CharacterLink(context, ...on),
    );
    this.colliders = new Links(
      context,
      world.query(collider),
      (...on) => new ColliderLink(context, ...on),
    );
    this.joints = new Links(context, world.query(joint), (...on) => new JointLink(context, ...on));
    this.touches = new Touches(context, messages);
  }

  fixedUpdate(): void {
    const { context, gravity } = this;
    const { world, movers, fresh } = context;
    if (!sameVector(gravity, this.knownGravity)) {
      copyVector(checkVector('Gravity', gravity), this.knownGravity);
      scaled(gravity, context.meters, world.gravity);
      movers.forEach(wake);
    }
    world.timestep = context.clock.step;
    this.refresh();
    this.bodies.beforeStep();
    this.characters.beforeStep();
    this.colliders.beforeStep();
    this.joints.refresh();
    this.joints.beforeStep();

    stepRigidBodies(world, this.touches.queue);
    context.steps++;
    if (fresh.size > 0) fresh.clear();
    movers.forEach(settle);
    this.touches.deliver();
  }

  raycast(ray: PhysicsRay<Point2D>, filter: PhysicsFilter = {}): PhysicsHit<Vector> | undefined {
    this.refresh();
    return raycast(this.context, ray, filter);
  }

  overlap(shape: Shape, position: Point2D, filter: PhysicsFilter = {}): Entity[] {
    this.refresh();
    return overlap(this.context, shape, position, filter);
  }

  /** Two points and two colours for each line. It changes nothing, so drawing cannot alter a game. */
  outlines(): { vertices: Float32Array; colors: Float32Array } {
    const { world, solids, space } = this.context;
    const drawn = (collider: Rapier.Collider) =>
      solids.get(collider.handle)?.feeler !== collider &&
      collider.shape.type !== space.rapier.ShapeType.HeightField;
    const { vertices, colors } = world.debugRender(undefined, drawn);
    return { vertices: vertices.map((meters) => meters * space.unitsPerMeter), colors };
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.touches.queue.free();
    this.context.world.free();
  }

  private refresh(): void {
    if (this.disposed) {
      throw new MortiseError(
        'disposed',
        'The scene of this simulation has ended. Use that of the current scene.',
      );
    }
    this.bodies.refresh();
    this.characters.refresh();
    this.colliders.refresh();
  }
}

export function createSimulation(
  space: Space,
  world: World,
  clock: Clock,
  messages: Messages,
  policy: FailurePolicy,
  logger: Logger,
): Simulation {
  return new Simulation(new Context(space, clock, policy, logger), world, messages);
}
