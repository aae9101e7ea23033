import type { Entity } from '../../interfaces/entity.js';
import { Interpolated } from '../../scene/interpolation.js';
import { cosine } from '../angles.js';
import type { Character } from '../components/character.js';
import { finite } from '../components/checks.js';
import type { Rapier } from '../spaces/space.js';
import { addScaled, checkVector, copyVector, sameVector, vector } from '../vectors.js';
import type { Context } from './context.js';
import { Mover } from './mover.js';
import { Solid } from './solid.js';

/** The gap that it keeps from what it touches, as a share of its height. */
const GAP = 0.01;

export class CharacterLink extends Mover {
  readonly #controller: Rapier.KinematicCharacterController;
  readonly #solid: Solid;
  readonly #capsule: Rapier.Collider;
  readonly #collision: Rapier.CharacterCollision;
  readonly #state: { grounded: boolean };
  readonly #step = vector();
  /** The least upward part of the normal of ground that it can stand on. */
  readonly #flatEnough: number;

  constructor(
    context: Context,
    entity: Entity,
    private readonly component: Character,
  ) {
    const { rapier, up } = context.space;
    super(context, entity, rapier.RigidBodyDesc.kinematicPositionBased().setCanSleep(false), true);
    const { radius, height, groups, maxSlope, interpolate } = component.settings;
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
    const { space, gravity, clock } = this.context;
    const { linear, gravityScale, settings } = this.component;
    const step = this.#step;
    checkVector('Its velocity', linear);
    addScaled(linear, gravity, finite('Its gravityScale', gravityScale) * clock.step);
    copyVector(linear, this.approach);
    step.x = step.y = step.z = 0;
    addScaled(step, linear, clock.step);
    const { EXCLUDE_SENSORS } = space.rapier.QueryFilterFlags;
    this.#controller.computeColliderMovement(this.#capsule, step, EXCLUDE_SENSORS, settings.groups, this.#blocks);
    this.#controller.computedMovement(step);
    this.#land();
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
    const now = this.context.scratch.read(this.entity);
    const jumped = !sameVector(now.position, this.pose.position);
    this.accept(now);
    if (!jumped) return;
    this.teleport();
    this.context.world.propagateModifiedBodyPositionsToColliders();
    this.entity.find(Interpolated)?.reset();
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
      const facing = (controller.computedCollision(index, this.#collision)?.normal1.y ?? 0) * up;
      floor ||= facing >= this.#flatEnough;
      steep ||= facing > 0.01;
      ceiling ||= facing < -0.5;
    }
    const sliding = steep && !floor && this.#step.y * up < rise * this.context.clock.step * 0.05;
    const grounded = rise <= 0 && controller.computedGrounded() && !sliding;
    this.#state.grounded = grounded;
    if (grounded || (ceiling && rise > 0)) linear.y = 0;
  }
}

function createController({ world, space }: Context, { settings }: Character, gap: number): Rapier.KinematicCharacterController {
  const controller = world.createCharacterController(gap);
  controller.setUp(space.up);
  controller.setMaxSlopeClimbAngle(settings.maxSlope);
  controller.setMinSlopeSlideAngle(settings.maxSlope);
  controller.setNormalNudgeFactor(gap / 100);
  if (settings.stepHeight > 0) controller.enableAutostep(settings.stepHeight, settings.radius / 2, false);
  if (settings.snap > 0) controller.enableSnapToGround(settings.snap);
  else controller.disableSnapToGround();
  controller.setApplyImpulsesToDynamicBodies(settings.mass > 0);
  controller.setCharacterMass(settings.mass);
  return controller;
}
