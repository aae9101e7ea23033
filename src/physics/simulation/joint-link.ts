import { MortiseError } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { finite } from '../components/checks.js';
import type { Joint } from '../components/joint.js';
import { noTurn, Pose, rotate, turnBy, type Turn } from '../pose.js';
import type { JointEnd, Rapier } from '../spaces/space.js';
import { addScaled, dot, vector, type Vector } from '../vectors.js';
import type { Context } from './context.js';
import type { Link } from './links.js';
import type { Mover } from './mover.js';

/** How hard a motor closes on its speed. Its force is what limits it. */
const MOTOR_GAIN = 1e4;
const NO_LIMIT = 1e30;

export class JointLink implements Link {
  readonly #joint: Rapier.ImpulseJoint | undefined;
  /** Stands for the world, if the joint is to nothing else. */
  readonly #post: Rapier.RigidBody | undefined;
  #motorSpeed: number | undefined;

  constructor(
    private readonly context: Context,
    entity: Entity,
    private readonly component: Joint,
  ) {
    const { type, to, anchor, toAnchor, axis, collide = false } = component.settings;
    if (to && !to.alive) return;
    const own = this.#moverOf(entity, 'Its entity');
    const other = to && this.#moverOf(to, `The entity that it is joined to, ${to.name}#${to.id},`);
    if (own === other) {
      throw new MortiseError(
        'invalid-argument',
        'It joins a body to itself. Give it another as "to".',
      );
    }

    const pose = context.poseOf(entity, new Pose()).check();
    const toPose = context.poseOf(to, new Pose()).check();
    const here = pose.carry({ ...anchor });
    const stretches = type === 'rope' || type === 'spring';
    const there =
      (toAnchor ?? (stretches && to)) ? toPose.carry({ ...(toAnchor ?? vector()) }) : here;
    const frame = turnBy(
      context.space.dimensions === 3 ? turnFromX(axis) : noTurn(),
      pose.rotation,
    );
    const direction = rotate({ ...axis }, pose.rotation);

    const { rapier } = context.space;
    const { x, y, z } = there;
    const post = rapier.RigidBodyDesc.fixed()
      .setTranslation(x, y, z)
      .setRotation(own.body.rotation());
    const first = other?.body ?? (this.#post = context.world.createRigidBody(post));
    const ends = [
      this.#end(first, there, direction, frame),
      this.#end(own.body, here, direction, frame),
    ] as const;
    const apart = addScaled({ ...here }, there, -1);
    const create = (data: Rapier.JointData) =>
      context.world.createImpulseJoint(data, first, own.body, true);
    this.#joint = this.#join(ends, Math.sqrt(dot(apart, apart)), create);
    this.#joint.setContactsEnabled(collide);
  }

  beforeStep(): void {
    const { motorSpeed, settings } = this.component;
    // A motor that is running keeps its bodies awake, however slowly it turns them.
    if ((!motorSpeed && motorSpeed === this.#motorSpeed) || !this.#joint?.isValid()) return;
    const joint = this.#joint;
    if (!(joint instanceof this.context.space.rapier.UnitImpulseJoint)) {
      throw new MortiseError(
        'invalid-argument',
        `A ${settings.type} joint has no motor. Use a hinge or a slider.`,
      );
    }
    joint.configureMotorVelocity(
      finite('Its motorSpeed', motorSpeed ?? 0) * this.#travel,
      MOTOR_GAIN,
    );
    const { meters } = this.context;
    const force =
      (settings.motorForce ?? NO_LIMIT) * meters * (settings.type === 'hinge' ? meters : 1);
    joint.setMotorMaxForce(motorSpeed === undefined ? 0 : force);
    joint.body1().wakeUp();
    joint.body2().wakeUp();
    this.#motorSpeed = motorSpeed;
  }

  remove(): void {
    const { world } = this.context;
    if (this.#joint?.isValid()) world.removeImpulseJoint(this.#joint, true);
    if (this.#post) world.removeRigidBody(this.#post);
  }

  /** To Rapier's units, from those of the limits and the motor's speed. */
  get #travel(): number {
    return this.component.settings.type === 'slider' ? this.context.meters : 1;
  }

  #moverOf(entity: Entity, who: string): Mover {
    const mover = this.context.moverOf(entity);
    if (mover) return mover;
    const advice = `Give it a Body${this.component.dimensions}D, which may be fixed.`;
    throw new MortiseError('invalid-argument', `${who} has no body. ${advice}`);
  }

  /** From the world to a body's space. */
  #end(body: Rapier.RigidBody, anchor: Vector, axis: Vector, frame: Turn): JointEnd {
    const rotation = noTurn();
    this.context.space.readTurn(body, rotation);
    return {
      anchor: rotate(addScaled({ ...anchor }, body.translation(vector()), -1), rotation, -1),
      axis: rotate({ ...axis }, rotation, -1),
      frame: turnBy({ ...frame }, rotation, -1),
    };
  }

  #join(
    ends: readonly [JointEnd, JointEnd],
    distance: number,
    create: (data: Rapier.JointData) => Rapier.ImpulseJoint,
  ): Rapier.ImpulseJoint {
    const { space } = this.context;
    const { JointData } = space.rapier;
    const { type, limits, length: given, stiffness = 0, damping = 0 } = this.component.settings;
    const length = given === undefined ? distance : given * this.context.meters;
    const [first, second] = ends;
    switch (type) {
      case 'fixed':
        return create(
          JointData.fixed(
            first.anchor,
            space.turn(first.frame),
            second.anchor,
            space.turn(second.frame),
          ),
        );
      case 'ball':
        return create(JointData.spherical(first.anchor, second.anchor));
      case 'rope':
        return create(JointData.rope(length, first.anchor, second.anchor));
      case 'spring':
        return create(JointData.spring(length, stiffness, damping, first.anchor, second.anchor));
      default: {
        const { joint, start } = space.unitJoint(type, ends, create);
        if (limits && joint instanceof space.rapier.UnitImpulseJoint) {
          joint.setLimits(start + limits[0] * this.#travel, start + limits[1] * this.#travel);
        }
        return joint;
      }
    }
  }
}

/** A joint turns about, or slides along, the X of its frame. */
function turnFromX({ x, y, z }: Vector): Turn {
  const length = Math.sqrt(2 + 2 * x);
  if (!(length > 1e-6)) return { x: 0, y: 1, z: 0, w: 0 };
  return { x: 0, y: -z / length, z: y / length, w: (1 + x) / length };
}
