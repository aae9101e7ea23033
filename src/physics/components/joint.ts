import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Point2D } from '../../math/points.js';
import type { Point3D } from '../../interfaces/transform.js';
import { dot, readVector, vector, type Vector } from '../vectors.js';
import { finite, flag, kindOf, notNegative, positive } from './checks.js';
import { PhysicsComponent } from './physics-component.js';

/** The options of `Joint3D` and `Joint2D`. */
export interface JointOptions<Place> {
  /** There is no `'ball'` in 2D. */
  readonly type: 'fixed' | 'hinge' | 'slider' | 'ball' | 'rope' | 'spring';
  /** An entity with a body. The world, unless set. */
  readonly to?: Entity;
  /** In the space of the joint's entity: its origin unless set. */
  readonly anchor?: Place;
  /** In the space of `to`. It is where `anchor` is unless set, or for a rope or spring the origin. */
  readonly toAnchor?: Place;
  /** Whether the two bodies collide. False unless set. */
  readonly collide?: boolean;
  /** A slider's or a 3D hinge's, in the space of the joint's entity. */
  readonly axis?: Place;
  /** How far a hinge turns or a slider slides, from where it began. */
  readonly limits?: readonly [least: number, most: number];
  readonly motorSpeed?: number;
  /** The most force or torque that the motor has. No limit unless set. */
  readonly motorForce?: number;
  /** A rope's, or a spring's at rest. The distance between the anchors, unless set. */
  readonly length?: number;
  /** A spring's force for each unit of stretch. */
  readonly stiffness?: number;
  /** A spring's force for each unit of speed: 0 unless set. */
  readonly damping?: number;
}

const COMMON = ['type', 'to', 'anchor', 'toAnchor', 'collide'];
const DRIVEN = ['limits', 'motorSpeed', 'motorForce'];
const FIELDS_2D = {
  fixed: [],
  hinge: DRIVEN,
  slider: ['axis', ...DRIVEN],
  rope: ['length'],
  spring: ['length', 'stiffness', 'damping'],
};
const FIELDS_3D = { ...FIELDS_2D, hinge: FIELDS_2D.slider, ball: [] };

/** What `Joint3D` and `Joint2D` have in common. */
export abstract class Joint extends PhysicsComponent {
  /** The speed that a hinge or slider is driven at. Undefined turns the motor off. */
  motorSpeed: number | undefined;
  /** @internal */
  readonly settings: JointOptions<Vector> & { anchor: Vector; axis: Vector };

  protected constructor(dimensions: 2 | 3, options: JointOptions<Point2D>) {
    super('Joint', dimensions);
    const its = `A ${this.label}'s`;
    const kinds: Record<string, string[]> = dimensions === 2 ? FIELDS_2D : FIELDS_3D;
    const fields = kinds[kindOf(`A ${this.label}`, options, 'type', kinds)];
    checkOptionNames(`a ${options.type} ${this.label}`, options, [...COMMON, ...fields]);
    const { to, toAnchor, limits, motorSpeed } = options;
    if (to !== undefined && !('alive' in Object(to))) {
      throw invalidArgument(`${its} to`, 'an entity', to);
    }
    if (
      limits &&
      finite(`${its} least limit`, limits[0]) > finite(`${its} most limit`, limits[1])
    ) {
      throw invalidArgument(`${its} limits`, 'the least and then the most', limits);
    }
    for (const name of ['motorForce', 'length', 'damping'] as const) {
      notNegative(`${its} ${name}`, options[name] ?? 0);
    }
    if (options.type === 'spring') positive(`${its} stiffness`, options.stiffness);
    finite(`${its} motorSpeed`, motorSpeed ?? 0);
    const axis = fields.includes('axis')
      ? readVector(`${its} axis`, options.axis as Point3D, dimensions)
      : vector(0, 0, 1);
    const length = Math.sqrt(positive(`The length of ${its.toLowerCase()} axis`, dot(axis, axis)));
    this.motorSpeed = motorSpeed;
    this.settings = {
      ...options,
      collide: flag(`${its} collide`, options.collide ?? false),
      anchor: readVector(`${its} anchor`, options.anchor ?? vector(), dimensions),
      toAnchor: toAnchor && readVector(`${its} toAnchor`, toAnchor, dimensions),
      axis: vector(axis.x / length, axis.y / length, axis.z / length),
    };
  }
}

/**
 * A component that ties its entity's body to another or to the world, as they now stand. It needs
 * the `physics3D` module.
 *
 * @example
 * door.add(new Joint3D({ type: 'hinge', anchor: [-0.5, 0, 0], axis: [0, 1, 0], limits: [0, 2] }));
 */
export class Joint3D extends Joint {
  constructor(options: JointOptions<Point3D>) {
    super(3, options);
  }
}

/** A joint in 2D. It needs the `physics2D` module. */
export class Joint2D extends Joint {
  constructor(options: JointOptions<Point2D>) {
    super(2, options);
  }
}
