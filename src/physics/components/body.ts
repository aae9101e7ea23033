import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MutableXy, MutableXyz, Point2D } from '../../math/points.js';
import type { Point3D } from '../../interfaces/transform.js';
import { readVector, vector, type Vector } from '../vectors.js';
import { finite, flag, notNegative } from './checks.js';
import { PhysicsComponent } from './physics-component.js';

/** Forces move a dynamic body. A kinematic one follows its entity, and pushes and carries others. */
export type BodyType = 'dynamic' | 'kinematic' | 'fixed';

/** The options of `Body3D` and `Body2D`. */
export interface BodyOptions<Place, Spin> {
  /** `'dynamic'` unless set. */
  readonly type?: BodyType;
  readonly velocity?: Place;
  /** In radians a second. */
  readonly angularVelocity?: Spin;
  readonly gravityScale?: number;
  /** Drag, as a rate each second. */
  readonly damping?: number;
  readonly angularDamping?: number;
  readonly lockRotation?: boolean;
  /** Keeps a fast body from passing through others. */
  readonly continuous?: boolean;
  /** True unless set. */
  readonly canSleep?: boolean;
  /** Whether the entity is given an `Interpolated`. True unless set. */
  readonly interpolate?: boolean;
}

/** @internal Something to apply in the next step. */
export interface Push {
  readonly kind: 'impulse' | 'force' | 'torque';
  readonly amount: Vector;
  readonly point?: Vector;
}

const TYPES = ['dynamic', 'kinematic', 'fixed'];
const OPTIONS = [
  'type',
  'velocity',
  'angularVelocity',
  'gravityScale',
  'damping',
  'angularDamping',
  'lockRotation',
  'continuous',
  'canSleep',
  'interpolate',
];

/** What `Body3D` and `Body2D` have in common. */
export abstract class Body<Place extends Point2D = Point2D, Spin = never> extends PhysicsComponent {
  readonly type: BodyType;
  /** As of the last step: the total of its colliders'. */
  readonly mass: number = 0;
  /** As of the last step. */
  readonly sleeping: boolean = false;
  /** @internal */
  readonly linear: Vector;
  /** @internal */
  readonly angular: Vector;
  /** @internal */
  readonly pushes: Push[] = [];
  /** @internal */
  readonly settings: Required<
    Omit<BodyOptions<never, never>, 'type' | 'velocity' | 'angularVelocity'>
  >;

  protected constructor(dimensions: 2 | 3, options: BodyOptions<Place, Spin>) {
    super('Body', dimensions);
    checkOptionNames(this.label, options, OPTIONS);
    const its = `A ${this.label}'s`;
    const { type = 'dynamic', velocity, angularVelocity } = options;
    if (!TYPES.includes(type)) {
      throw invalidArgument(`${its} type`, `one of ${TYPES.join(', ')}`, type);
    }
    if (type !== 'dynamic' && (velocity ?? angularVelocity) !== undefined) {
      throw invalidArgument(`The type of a ${this.label} with a velocity`, 'dynamic', type);
    }
    this.type = type;
    this.linear = readVector(`${its} velocity`, velocity ?? vector(), dimensions);
    this.angular =
      angularVelocity === undefined
        ? vector()
        : this.#readSpin(`${its} angularVelocity`, angularVelocity);
    this.settings = {
      gravityScale: finite(`${its} gravityScale`, options.gravityScale ?? 1),
      damping: notNegative(`${its} damping`, options.damping ?? 0),
      angularDamping: notNegative(`${its} angularDamping`, options.angularDamping ?? 0),
      lockRotation: flag(`${its} lockRotation`, options.lockRotation ?? false),
      continuous: flag(`${its} continuous`, options.continuous ?? false),
      canSleep: flag(`${its} canSleep`, options.canSleep ?? true),
      interpolate: flag(`${its} interpolate`, options.interpolate ?? true),
    };
  }

  /** Changes its momentum in the next step. Both are in the world; the point is its centre unless set. */
  applyImpulse(impulse: Place, point?: Place): void {
    this.#push('impulse', readVector('An impulse', impulse, this.dimensions), point);
  }

  /** Pushes it through the next step only, so call it in each `fixedUpdate`. */
  applyForce(force: Place, point?: Place): void {
    this.#push('force', readVector('A force', force, this.dimensions), point);
  }

  /** Twists it through the next step only. */
  applyTorque(torque: Spin): void {
    this.#push('torque', this.#readSpin('A torque', torque));
  }

  #push(kind: Push['kind'], amount: Vector, at?: Place): void {
    if (this.type !== 'dynamic') {
      throw invalidArgument(`The type of a ${this.label} that is pushed`, 'dynamic', this.type);
    }
    const point = at && readVector(`The point of the ${kind}`, at, this.dimensions);
    this.pushes.push({ kind, amount, point });
  }

  #readSpin(what: string, spin: Spin): Vector {
    return this.dimensions === 2
      ? vector(0, 0, finite(what, spin))
      : readVector(what, spin as Point3D, 3);
  }
}

/**
 * A component that has its entity moved as a rigid body, in the shape of its colliders. It needs the
 * `physics3D` module.
 *
 * @example
 * crate.add(new Body3D({ velocity: [0, 4, -10] }));
 * crate.add(new Collider3D({ shape: 'box', size: [1, 1, 1] }));
 */
export class Body3D extends Body<Point3D, Point3D> {
  constructor(options: BodyOptions<Point3D, Point3D> = {}) {
    super(3, options);
  }

  /** In metres a second. Change its parts to set a dynamic body's. */
  get velocity(): MutableXyz {
    return this.linear;
  }

  /** In radians a second about each axis of the world. */
  get angularVelocity(): MutableXyz {
    return this.angular;
  }
}

/**
 * A rigid body in 2D. It needs the `physics2D` module.
 *
 * @example
 * entity.add(new Body2D());
 * entity.add(new Collider2D({ shape: 'circle', radius: 16 }));
 */
export class Body2D extends Body<Point2D, number> {
  constructor(options: BodyOptions<Point2D, number> = {}) {
    super(2, options);
  }

  /** In pixels a second. Change its parts to set a dynamic body's. */
  get velocity(): MutableXy {
    return this.linear;
  }

  /** In radians a second, clockwise on screen. */
  get angularVelocity(): number {
    return this.angular.z;
  }
  set angularVelocity(speed: number) {
    this.angular.z = speed;
  }
}
