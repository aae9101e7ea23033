import { MortiseError } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { Interpolated } from '../../scene/interpolation.js';
import { copyTurn, Pose } from '../pose.js';
import type { Rapier } from '../spaces/space.js';
import { copyVector, vector } from '../vectors.js';
import type { Context } from './context.js';
import type { Link } from './links.js';

/** A Rapier body that is tied to an entity's transform: that of a body or of a character. */
export abstract class Mover implements Link {
  readonly body: Rapier.RigidBody;
  /** The entity's, in the world, when it and the body last agreed. */
  readonly pose = new Pose();
  /** From the entity's space to the body's, which has no scale. */
  readonly frame = new Pose();
  /** Its velocity going into the step, in the game's units. */
  readonly approach = vector();
  #settledAt = -1;

  constructor(
    protected readonly context: Context,
    readonly entity: Entity,
    description: Rapier.RigidBodyDesc,
    private readonly upright: boolean,
  ) {
    if (context.movers.has(entity)) {
      throw new MortiseError(
        'duplicate-name',
        'An entity has a body or a character, not both. Remove one.',
      );
    }
    const { position, rotation } = context.poseOf(entity, this.pose).check();
    description.setTranslation(position.x, position.y, position.z);
    if (!upright) description.setRotation(context.space.turn(rotation));
    this.body = context.world.createRigidBody(description);
    this.#keepFrame();
    context.movers.set(entity, this);
  }

  abstract beforeStep(): void;

  /** Tells the game what the step did. A parent goes first, as its children are placed within it. */
  afterStep(): void {
    if (this.#settledAt === this.context.steps) return;
    this.#settledAt = this.context.steps;
    const above = this.context.moverOf(this.entity.parent);
    above?.afterStep();
    this.settle(above !== undefined);
  }

  remove(): void {
    this.context.movers.delete(this.entity);
    this.context.world.removeRigidBody(this.body);
  }

  /** @param carried Whether the step may have moved a parent. */
  protected abstract settle(carried: boolean): void;

  protected interpolate(): void {
    if (!this.entity.find(Interpolated)) this.entity.add(new Interpolated());
  }

  /** Takes up a pose that the game has given the entity. */
  protected accept(pose: Pose): void {
    this.pose.copy(pose.check());
    this.#keepFrame();
  }

  /** Puts the body where the entity is, at once. */
  protected teleport(): void {
    this.body.setTranslation(this.pose.position, true);
    if (!this.upright) this.body.setRotation(this.context.space.turn(this.pose.rotation), true);
  }

  /** Puts the entity where the body is. */
  protected moveEntity(): void {
    const { entity, pose, context } = this;
    const { parent } = entity;
    this.body.translation(pose.position);
    if (!this.upright) context.space.readTurn(this.body, pose.rotation);
    const direct = !parent && context.meters === 1;
    if (!direct) pose.into(context.poseOf(parent));
    const { position, rotation } = pose;
    entity.position.set(
      position.x,
      position.y,
      context.space.dimensions === 3 ? position.z : undefined,
    );
    if (!this.upright) entity.rotation.set(rotation.x, rotation.y, rotation.z, rotation.w);
    // Read back, so that rounding is not taken for a teleport.
    if (!direct) context.poseOf(entity, pose);
  }

  #keepFrame(): void {
    copyVector(this.pose.scale, this.frame.scale);
    if (this.upright) copyTurn(this.pose.rotation, this.frame.rotation);
  }
}
