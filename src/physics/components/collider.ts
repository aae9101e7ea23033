import { invalidArgument } from '../../errors/mortise-error.js';
import type { Shape2D, Shape3D } from '../../interfaces/physics.js';
import type { Point2D } from '../../math/points.js';
import type { Point3D } from '../../interfaces/transform.js';
import { readVector, vector, type Vector } from '../vectors.js';
import { checkShape, type Shape } from './check-shape.js';
import { flag, notNegative, positive, readGroups, type CollisionGroupOptions } from './checks.js';
import { PhysicsComponent } from './physics-component.js';

/** What stands beside the shape, in the options of `Collider3D` and `Collider2D`. */
export interface ColliderOptions<Place> extends CollisionGroupOptions {
  /** The shape's centre, in the entity's space. */
  readonly offset?: Place;
  /** A trigger reports what enters it, and stops nothing. */
  readonly trigger?: boolean;
  /** 0.5 unless set. The mean of two colliders' is used. */
  readonly friction?: number;
  /** The share of speed that a bounce keeps: 0 unless set. The larger of two is used. */
  readonly restitution?: number;
  /** Kilograms a cubic metre, or for 100 × 100 pixels: 1 unless set. */
  readonly density?: number;
  /** In place of a density. */
  readonly mass?: number;
}

const OPTIONS = [
  'offset',
  'trigger',
  'friction',
  'restitution',
  'density',
  'mass',
  'group',
  'collidesWith',
];

/** What `Collider3D` and `Collider2D` have in common. */
export abstract class Collider extends PhysicsComponent {
  readonly trigger: boolean;
  /** @internal */
  readonly shape: Shape;
  /** @internal */
  readonly offset: Vector;
  /** @internal */
  readonly settings: {
    friction: number;
    restitution: number;
    density: number;
    mass?: number;
    groups: number;
  };
  /** @internal */
  version = 0;

  protected constructor(
    dimensions: 2 | 3,
    options: (Shape2D | Shape3D) & ColliderOptions<Point2D>,
  ) {
    super('Collider', dimensions);
    const it = `A ${this.label}`;
    checkShape(it, options, dimensions, OPTIONS);
    const { mass, density } = options;
    if (mass !== undefined && density !== undefined) {
      throw invalidArgument(`${it}'s density`, 'left out if its mass is given', density);
    }
    this.shape = { ...options };
    this.trigger = flag(`${it}'s trigger`, options.trigger ?? false);
    this.offset = readVector(`${it}'s offset`, options.offset ?? vector(), dimensions);
    this.settings = {
      friction: notNegative(`${it}'s friction`, options.friction ?? 0.5),
      restitution: notNegative(`${it}'s restitution`, options.restitution ?? 0),
      density: notNegative(`${it}'s density`, density ?? 1),
      mass: mass === undefined ? undefined : positive(`${it}'s mass`, mass),
      groups: readGroups(it, options),
    };
  }

  /** Has the next step make the shape again, after its tile map or mesh has changed. */
  rebuild(): void {
    this.version++;
  }
}

/**
 * A component that gives a shape to the nearest body on its entity or above it. With no body, it is
 * fixed scenery. It needs the `physics3D` module.
 *
 * @example
 * ground.add(new Collider3D({ shape: 'terrain', field }));
 * coin.add(new Collider3D({ shape: 'sphere', radius: 0.5, trigger: true }));
 */
export class Collider3D extends Collider {
  constructor(options: Shape3D & ColliderOptions<Point3D>) {
    super(3, options);
  }
}

/**
 * A collider in 2D. It needs the `physics2D` module.
 *
 * @example
 * level.add(new Collider2D({ shape: 'tiles', map, layer: 'Walls' }));
 */
export class Collider2D extends Collider {
  constructor(options: Shape2D & ColliderOptions<Point2D>) {
    super(2, options);
  }
}
