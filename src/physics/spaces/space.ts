import type * as Rapier from '@dimforge/rapier3d-compat';
import type { ComponentType } from '../../interfaces/entity.js';
import type { Body } from '../components/body.js';
import type { Character } from '../components/character.js';
import type { Shape } from '../components/check-shape.js';
import type { Collider } from '../components/collider.js';
import type { Joint } from '../components/joint.js';
import type { Turn } from '../pose.js';
import type { Dimensions, Vector } from '../vectors.js';

export type { Rapier };

/** One of the Rapier shapes that a shape is made of, in the scaled shape's space. */
export interface Piece {
  readonly shape: Rapier.Shape;
  readonly position?: Vector;
  readonly rotation?: Turn;
  /** Stands in for Rapier's own test. The ray, which it may change, and the hit are in the piece's space. */
  readonly castRay?: (origin: Vector, direction: Vector, reach: number) => RayHit | undefined;
}

export interface RayHit {
  readonly timeOfImpact: number;
  readonly normal: Vector;
}

/** One end of a joint, in its body's space. The two ends' frames coincide at the start. */
export interface JointEnd {
  readonly anchor: Vector;
  readonly axis: Vector;
  readonly frame: Turn;
}

/**
 * All that differs between 2D and 3D. The rest is written once, against the types of Rapier 3D:
 * Rapier 2D has the same calls, and ignores the `z` of a vector.
 */
export interface Space {
  readonly rapier: typeof Rapier;
  readonly dimensions: Dimensions;
  /** Rapier is always given metres, since its tolerances are too fine for numbers of pixels. */
  readonly unitsPerMeter: number;
  readonly up: Vector;
  readonly body: ComponentType<Body>;
  readonly collider: ComponentType<Collider>;
  readonly character: ComponentType<Character>;
  readonly joint: ComponentType<Joint>;
  /** A rotation, as this Rapier takes it. */
  turn(rotation: Turn): Rapier.Rotation;
  /** An angular velocity or impulse, as this Rapier takes it. */
  spin(spin: Vector): Rapier.Vector;
  readTurn(source: Rapier.RigidBody | Rapier.Collider, out: Turn): void;
  readSpin(body: Rapier.RigidBody, out: Vector): void;
  pieces(shape: Shape, scale: Vector): Piece[];
  /** Makes a hinge or slider, and says what its angle or distance reads at the start. */
  unitJoint(
    type: 'hinge' | 'slider',
    ends: readonly [JointEnd, JointEnd],
    create: (data: Rapier.JointData) => Rapier.ImpulseJoint,
  ): { joint: Rapier.ImpulseJoint; start: number };
}
