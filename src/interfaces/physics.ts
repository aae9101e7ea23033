import type { MeshData } from '../geometry/mesh-data.js';
import type { Mesh } from '../geometry/mesh.js';
import type { HeightField } from '../geometry/terrain/height-field.js';
import type { MutableXy, MutableXyz, Point2D } from '../math/points.js';
import { token } from '../wiring/token.js';
import type { Entity } from './entity.js';
import type { Tile } from './tile-layers.js';
import type { TileMap } from './tile-maps.js';
import type { Point3D } from './transform.js';

/** A solid in 3D, centred on its origin. A height is along Y, from end to end. */
export type Shape3D =
  | { readonly shape: 'box'; readonly size: Point3D }
  | { readonly shape: 'sphere'; readonly radius: number }
  | {
      readonly shape: 'capsule' | 'cylinder' | 'cone';
      readonly radius: number;
      readonly height: number;
    }
  | { readonly shape: 'convex' | 'triangles'; readonly mesh: Mesh | MeshData }
  | { readonly shape: 'terrain'; readonly field: HeightField };

/** The solid cells of a tile layer. */
export interface TilesShape {
  readonly shape: 'tiles';
  readonly map: TileMap;
  /** The name of a tile layer. */
  readonly layer: string;
  /** Every tile is solid, unless this says otherwise. */
  readonly solid?: (tile: Tile) => boolean;
}

/** A solid in 2D. Points are x, y, x, y… */
export type Shape2D =
  | { readonly shape: 'box'; readonly size: Point2D }
  | { readonly shape: 'circle'; readonly radius: number }
  | { readonly shape: 'capsule'; readonly radius: number; readonly height: number }
  | { readonly shape: 'convex'; readonly points: ArrayLike<number> }
  | { readonly shape: 'polyline'; readonly points: ArrayLike<number>; readonly closed?: boolean }
  | TilesShape;

/** Where and how hard two colliders met. In 2D, each `z` is 0. */
export interface Contact {
  /** In the world. */
  readonly point: MutableXyz;
  /** Of length 1, from the other towards the listener. */
  readonly normal: MutableXyz;
  /** How fast the two bodies were closing along the normal. */
  readonly speed: number;
}

/** Methods that any component may have, to hear what its entity touches. */
export interface CollisionListener {
  onCollisionEnter?(other: Entity, contact: Contact): void;
  /** `other` may have been destroyed: check `other.alive`. */
  onCollisionExit?(other: Entity): void;
  onTriggerEnter?(other: Entity): void;
  /** `other` may have been destroyed: check `other.alive`. */
  onTriggerExit?(other: Entity): void;
}

/** Narrows what a query finds. */
export interface PhysicsFilter {
  /** Only colliders whose `group` shares a bit with this. */
  readonly groups?: number;
  /** Leaves out this entity's collider, and those of its body or character. */
  readonly ignore?: Entity;
  /** Whether triggers are found. False unless set. */
  readonly triggers?: boolean;
}

/** Distances count lengths of `direction`. */
export interface PhysicsRay<Place> {
  readonly origin: Place;
  readonly direction: Place;
  readonly minDistance?: number;
  readonly maxDistance?: number;
}

/** What a ray met. */
export interface PhysicsHit<Vector> {
  /** The entity of the body or character, or of the collider if it has neither. */
  readonly entity: Entity;
  /** The entity of the collider. */
  readonly collider: Entity;
  readonly distance: number;
  readonly point: Vector;
  /** Zero if the ray began inside. */
  readonly normal: Vector;
}

/** What the 2D and 3D simulations of a scene have in common. */
export interface Physics<Vector, Place, Shape> {
  /** Change its parts at any time. */
  readonly gravity: Vector;
  /** The nearest hit. */
  raycast(ray: PhysicsRay<Place>, filter?: PhysicsFilter): PhysicsHit<Vector> | undefined;
  /** The entities that a shape would touch at a place, oldest first. */
  overlap(shape: Shape, position: Place, filter?: PhysicsFilter): Entity[];
}

/**
 * A scene's 3D simulation, in metres with Y up. It needs the `physics3D` module.
 *
 * @example
 * const floor = physics.raycast({ origin: entity.position, direction: [0, -1, 0] }, { ignore: entity });
 */
export type Physics3D = Physics<MutableXyz, Point3D, Shape3D>;
export const Physics3D = /* @__PURE__ */ token<Physics3D>('Physics3D');

/** A scene's 2D simulation, in pixels with Y down. It needs the `physics2D` module. */
export type Physics2D = Physics<MutableXy, Point2D, Shape2D>;
export const Physics2D = /* @__PURE__ */ token<Physics2D>('Physics2D');

/** The switch of a scene's debug drawing. */
export interface PhysicsDebug {
  /** True at first. */
  visible: boolean;
}

/** It needs the `physicsDebug3D` module. */
export const PhysicsDebug3D = /* @__PURE__ */ token<PhysicsDebug>('PhysicsDebug3D');
/** It needs the `physicsDebug2D` module. */
export const PhysicsDebug2D = /* @__PURE__ */ token<PhysicsDebug>('PhysicsDebug2D');
