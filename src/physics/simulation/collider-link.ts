import type { Entity } from '../../interfaces/entity.js';
import type { Collider } from '../components/collider.js';
import { copyTurn, noTurn, Pose, rotate, turnBy } from '../pose.js';
import type { Piece, Rapier } from '../spaces/space.js';
import { addScaled, copyVector, sameVector, vector } from '../vectors.js';
import type { Context } from './context.js';
import type { Link } from './links.js';
import type { Mover } from './mover.js';
import { Solid } from './solid.js';

const ORIGIN = /* @__PURE__ */ vector();
const NO_TURN = /* @__PURE__ */ noTurn();

export class ColliderLink implements Link {
  #solid: Solid;
  #pieces: Piece[] = [];
  #version = -1;
  /** In its body's space, or the world's. */
  readonly #pose = new Pose();
  readonly #position = vector();
  readonly #shift = vector();
  readonly #rotation = noTurn();

  constructor(
    private readonly context: Context,
    private readonly entity: Entity,
    private readonly component: Collider,
  ) {
    this.#solid = new Solid(context, entity, undefined, component.trigger);
    this.beforeStep();
  }

  beforeStep(): void {
    const { context, entity, component } = this;
    const mover = context.moverOf(entity);
    const now = mover
      ? context.scratch.read(entity, mover.entity).under(mover.frame)
      : context.poseOf(entity);
    const current = mover === this.#solid.mover && component.version === this.#version;
    if (current && now.equals(this.#pose)) return;

    const resized = !sameVector(now.scale, this.#pose.scale);
    this.#pose.copy(now.check());
    this.#version = component.version;
    if (resized || !current) this.#pieces = context.space.pieces(component.shape, this.#pose.scale);
    if (current && this.#pieces.length === this.#solid.colliders.length) this.#move(resized);
    else this.#build(mover);
    if (current && !resized) return;
    mover?.body.recomputeMassPropertiesFromColliders();
    for (const [index, { castRay }] of this.#pieces.entries()) {
      if (castRay) context.rayCasters.set(this.#solid.colliders[index], castRay);
    }
  }

  remove(): void {
    this.#solid.remove();
  }

  #build(mover: Mover | undefined): void {
    this.remove();
    this.#solid = new Solid(this.context, this.entity, mover, this.component.trigger);
    for (const piece of this.#pieces) this.#solid.add(this.#describe(piece));
  }

  #move(resized: boolean): void {
    const { colliders, mover } = this.#solid;
    for (let index = 0; index < colliders.length; index++) {
      const collider = colliders[index];
      const rotation = this.#place(this.#pieces[index]);
      if (resized) collider.setShape(this.#pieces[index].shape);
      if (mover) {
        collider.setTranslationWrtParent(this.#position);
        collider.setRotationWrtParent(rotation);
      } else {
        collider.setTranslation(this.#position);
        collider.setRotation(rotation);
      }
    }
  }

  /** Works out a piece's rotation, and leaves its place in `#position`. */
  #place({ position = ORIGIN, rotation = NO_TURN }: Piece): Rapier.Rotation {
    const pose = this.#pose;
    const shift = rotate(copyVector(position, this.#shift), pose.rotation);
    addScaled(pose.carry(copyVector(this.component.offset, this.#position)), shift, 1);
    return this.context.space.turn(turnBy(copyTurn(rotation, this.#rotation), pose.rotation));
  }

  #describe(piece: Piece): Rapier.ColliderDesc {
    const { rapier } = this.context.space;
    const { trigger, settings } = this.component;
    const { ALL, FIXED_FIXED, DEFAULT } = rapier.ActiveCollisionTypes;
    const description = new rapier.ColliderDesc(piece.shape)
      .setRotation(this.#place(piece))
      .setTranslation(this.#position.x, this.#position.y, this.#position.z)
      .setSensor(trigger)
      .setFriction(settings.friction)
      .setRestitution(settings.restitution)
      .setRestitutionCombineRule(rapier.CoefficientCombineRule.Max)
      .setCollisionGroups(settings.groups)
      .setActiveEvents(rapier.ActiveEvents.COLLISION_EVENTS)
      // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- They are bit flags.
      .setActiveCollisionTypes(trigger ? ALL & ~FIXED_FIXED : DEFAULT);
    return settings.mass === undefined
      ? description.setDensity(settings.density)
      : description.setMass(settings.mass / this.#pieces.length);
  }
}
