import type { Entity } from '../../interfaces/entity.js';
import { Interpolated } from '../../scene/interpolation.js';
import type { Body, Push } from '../components/body.js';
import { sameTurn } from '../pose.js';
import type { Rapier, Space } from '../spaces/space.js';
import { checkVector, copyVector, sameVector, scaled, vector } from '../vectors.js';
import type { Context } from './context.js';
import { Mover } from './mover.js';

export class BodyLink extends Mover {
  /** The velocities as Rapier has them, to tell whether the game has changed the component's. */
  readonly #known = vector();
  readonly #spin = vector();
  readonly #state: { mass: number; sleeping: boolean };
  #stepped = false;

  constructor(
    context: Context,
    entity: Entity,
    private readonly component: Body,
  ) {
    super(context, entity, describe(context.space, component), false);
    this.#state = component;
    if (component.type !== 'fixed' && component.settings.interpolate) this.interpolate();
  }

  beforeStep(): void {
    this.#followEntity();
    const { body, component } = this;
    if (component.type !== 'dynamic') return;
    const { linear, angular, pushes } = component;
    if (!sameVector(linear, this.#known)) {
      body.setLinvel(
        scaled(checkVector('Its velocity', linear), this.context.meters, this.#known),
        true,
      );
    }
    if (!sameVector(angular, this.#spin)) {
      body.setAngvel(this.context.space.spin(checkVector('Its angularVelocity', angular)), true);
    }
    copyVector(linear, this.approach);
    if (pushes.length === 0) return;
    for (const push of pushes) this.#apply(push);
    pushes.length = 0;
    scaled(body.linvel(this.approach), this.context.space.unitsPerMeter, this.approach);
  }

  protected settle(carried: boolean): void {
    const { body, component } = this;
    if (component.type === 'fixed') return;
    if (!this.#stepped) this.#checkColliders();
    const sleeping = body.isSleeping();
    if (sleeping && component.sleeping && !carried) return;
    this.#state.sleeping = sleeping;
    this.#state.mass = body.mass();
    scaled(body.linvel(this.#known), this.context.space.unitsPerMeter, this.#known);
    copyVector(this.#known, component.linear);
    this.context.space.readSpin(body, this.#spin);
    copyVector(this.#spin, component.angular);
    if (component.type === 'dynamic') this.moveEntity();
    else copyVector(this.#known, this.approach);
  }

  #checkColliders(): void {
    this.#stepped = true;
    const { body, component, entity } = this;
    if (component.type !== 'dynamic' || body.numColliders() > 0) return;
    const problem = `The ${component.label} of entity "${entity.name}" has no collider, so it has no mass and touches nothing`;
    const advice = `Add a Collider${component.dimensions}D to the entity or to a child.`;
    this.context.logger.warnOnce(`${problem}. ${advice}`);
  }

  #followEntity(): void {
    const { body, pose, entity, context } = this;
    const now = context.poseOf(entity);
    if (now.equals(pose)) return;
    const jumped = !sameVector(now.position, pose.position);
    const turned = !sameTurn(now.rotation, pose.rotation);
    this.accept(now);
    if (this.component.type === 'kinematic') {
      body.setNextKinematicTranslation(pose.position);
      body.setNextKinematicRotation(context.space.turn(pose.rotation));
    } else if (jumped || turned) {
      this.teleport();
      if (jumped) entity.find(Interpolated)?.reset();
    }
  }

  #apply({ kind, amount, point }: Push): void {
    const { body, context } = this;
    const impulse = scaled(amount, (kind === 'impulse' ? 1 : context.clock.step) * context.meters);
    if (kind === 'torque') {
      body.applyTorqueImpulse(context.space.spin(scaled(impulse, context.meters)), true);
    } else if (point) body.applyImpulseAtPoint(impulse, scaled(point, context.meters), true);
    else body.applyImpulse(impulse, true);
  }
}

function describe({ rapier }: Space, { type, settings }: Body): Rapier.RigidBodyDesc {
  const description = rapier.RigidBodyDesc[type === 'kinematic' ? 'kinematicPositionBased' : type]()
    .setGravityScale(settings.gravityScale)
    .setLinearDamping(settings.damping)
    .setAngularDamping(settings.angularDamping)
    .setCcdEnabled(settings.continuous)
    .setCanSleep(settings.canSleep);
  return settings.lockRotation ? description.lockRotations() : description;
}
