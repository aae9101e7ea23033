import type { Entity } from '../../interfaces/entity.js';
import { Interpolated } from '../../scene/interpolation.js';
import { cosine } from '../angles.js';
import type { Character } from '../components/character.js';
import { finite } from '../components/checks.js';
import type { Rapier } from '../spaces/space.js';
import { addScaled, checkVector, copyVector, sameVector, scaled, vector } from '../vectors.js';
import type { Context } from './context.js';
import { createController } from './create-controller.js';
import { Mover } from './mover.js';
import { Solid } from './solid.js';

/** The gap that it keeps from what it touches, as a share of its height. */
const GAP = 0.01;
/** How many times Rapier slides it along what it meets, in one step. */
const MOST_TRIES = 20;

export class CharacterLink extends Mover {
  readonly #controller: Rapier.KinematicCharacterController;
  readonly #solid: Solid;
  readonly #capsule: Rapier.Collider;
  readonly #collision: Rapier.CharacterCollision;
  readonly #state: { grounded: boolean };
  readonly #step = vector();
  readonly #intent = vector();
  /** What it last stood on, if that has a body. */
  #platform: Mover | undefined;
  /** The least upward part of the normal of ground that it can stand on. */
  readonly #flatEnough: number;

  constructor(
    context: Context,
    entity: Entity,
    private readonly component: Character,
  ) {
    const { rapier, up } = context.space;
    super(context, entity, rapier.RigidBodyDesc.kinematicPositionBased().setCanSleep(false), true);
    const { groups, maxSlope, interpolate } = component.settings;
    const radius = component.settings.radius * context.meters;
    const height = component.settings.height * context.meters;
    const gap = height * GAP;
    const capsule = (margin: number) =>
      rapier.ColliderDesc.capsule(height / 2 - radius, radius + margin)
        .setTranslation(0, (height / 2 + gap) * up.y, 0)
        .setCollisionGroups(groups);
    this.#solid = new Solid(context, entity, this, false);
    this.#capsule = this.#solid.add(capsule(0));
    // The capsule never quite touches anything, so a larger one finds what it is up against.
    this.#solid.feeler = this.#solid.add(
      capsule(gap * 2)
        .setSolverGroups(0)
        .setActiveEvents(rapier.ActiveEvents.COLLISION_EVENTS)
        .setActiveCollisionTypes(rapier.ActiveCollisionTypes.ALL),
    );
    this.#controller = createController(context, component, gap);
    this.#collision = new rapier.CharacterCollision();
    this.#flatEnough = cosine(maxSlope) - 1e-3;
    this.#state = component;
    if (interpolate) this.interpolate();
  }

  beforeStep(): void {
    this.#followEntity();
    const { gravity, clock } = this.context;
    const { linear, gravityScale, settings } = this.component;
    const step = this.#step;
    checkVector('Its velocity', linear);
    addScaled(linear, gravity, finite('Its gravityScale', gravityScale) * clock.step);
    // Rapier reports a touch in the step after the one that made it.
    copyVector(this.#intent, this.approach);
    copyVector(linear, this.#intent);
    // Rapier's hold on gentle slopes now and then stops a walk dead, so it is only for standing.
    const walking = linear.x !== 0 || linear.z !== 0;
    this.#controller.setMinSlopeSlideAngle(walking ? -1 : settings.maxSlope);
    this.#sweep(0);
    this.#land();
    if (this.component.grounded) {
      // Rounding can leave it caught on the floor, until Rapier gives up. A slight lift frees it.
      if (this.#controller.numComputedCollisions() >= MOST_TRIES) {
        this.#sweep(this.#controller.offset() / 10);
      }
      if (this.#controller.numComputedCollisions() === 0) this.#ride();
    }
    this.body.setNextKinematicTranslation(addScaled(step, this.pose.position, 1));
  }

  override remove(): void {
    this.#solid.remove();
    this.context.world.removeCharacterController(this.#controller);
    super.remove();
  }

  protected settle(): void {
    this.moveEntity();
  }

  readonly #blocks = (collider: Rapier.Collider): boolean => {
    const solid = this.context.solids.get(collider.handle);
    return solid !== undefined && solid.mover !== this && solid.feeler !== collider;
  };

  #followEntity(): void {
    const now = this.context.poseOf(this.entity);
    const jumped = !sameVector(now.position, this.pose.position);
    this.accept(now);
    if (!jumped) return;
    this.teleport();
    this.context.world.propagateModifiedBodyPositionsToColliders();
    this.entity.find(Interpolated)?.reset();
  }

  /** Leaves in `#step` how far it can go. */
  #sweep(lift: number): void {
    const { space, clock, meters } = this.context;
    const { linear, settings } = this.component;
    const step = addScaled(scaled(linear, clock.step * meters, this.#step), space.up, lift);
    const { EXCLUDE_SENSORS } = space.rapier.QueryFilterFlags;
    this.#controller.computeColliderMovement(
      this.#capsule,
      step,
      EXCLUDE_SENSORS,
      settings.groups,
      this.#blocks,
    );
    this.#controller.computedMovement(step);
  }

  /** Ends a fall or a rise. Rapier counts any slope as ground, however steep. */
  #land(): void {
    const controller = this.#controller;
    const { linear } = this.component;
    const up = this.context.space.up.y;
    const rise = linear.y * up;
    let floor = false;
    let steep = false;
    let ceiling = false;
    for (let index = 0; index < controller.numComputedCollisions(); index++) {
      const { normal1, collider } =
        controller.computedCollision(index, this.#collision) ?? this.#collision;
      const facing = normal1.y * up;
      if (collider && facing >= this.#flatEnough) {
        this.#platform = this.context.solids.get(collider.handle)?.mover;
      }
      floor ||= facing >= this.#flatEnough;
      steep ||= facing > 0.01;
      ceiling ||= facing < -0.5;
    }
    const sliding =
      steep &&
      !floor &&
      this.#step.y * up < rise * this.context.meters * this.context.clock.step * 0.05;
    const grounded = rise <= 0 && controller.computedGrounded() && !sliding;
    this.#state.grounded = grounded;
    if (grounded || (ceiling && rise > 0)) linear.y = 0;
    if (!grounded) this.#platform = undefined;
  }

  /** Rapier carries it along with a platform only in a step in which it runs into that. */
  #ride(): void {
    const body = this.#platform?.body;
    if (!body?.isValid() || !body.isKinematic()) return;
    const velocity = body.velocityAtPoint(this.pose.position, vector());
    velocity.y = 0;
    addScaled(this.#step, velocity, this.context.clock.step);
  }
}
