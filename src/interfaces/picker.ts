import type { Ray } from '../geometry/rays/ray.js';
import type { ScreenRay } from '../geometry/rays/screen-ray.js';
import type { Xy } from '../math/points.js';
import { token } from '../wiring/token.js';
import type { Entity } from './entity.js';
import type { Rectangle } from './sprite-batch.js';
import type { Point3D, Xyz } from './transform.js';

/** Which camera a place on screen is seen through. */
export interface CameraChoice {
  /** An entity with a `Camera`. If left out, it goes by the viewports at that point. */
  readonly camera?: Entity;
}

/** What a `Picker`'s ray may hit. */
export interface RayOptions {
  /** A bit mask of the layers to test: all, or those that the camera sees. */
  readonly layers?: number;
  /** Whether to hit the back of a face that is drawn only from the front. False if left out. */
  readonly backFaces?: boolean;
}

/** The options of `Picker.select`. */
export interface SelectOptions extends CameraChoice, Pick<RayOptions, 'layers'> {
  /** Whether an object must lie wholly within the rectangle, rather than touch it. */
  readonly whole?: boolean;
}

/** Where a ray meets a mesh of the scene. */
export interface PickHit {
  readonly entity: Entity;
  /** In lengths of the ray's direction. From the screen, it is metres from the near plane. */
  readonly distance: number;
  /** In world space. */
  readonly point: readonly [x: number, y: number, z: number];
  /** Of the face, in world space, on the side that was hit. */
  readonly normal: readonly [x: number, y: number, z: number];
  /** The triangle whose indices start at `face * 3`. */
  readonly face: number;
  /** The weights of the face's three vertices. */
  readonly barycentrics: readonly [number, number, number];
  readonly frontFace: boolean;
}

/**
 * Finds a scene's visible meshes by ray or by place on screen, exactly, and with no GPU. A place on
 * screen is in the pixels of the camera's target, from its top left, as `input.pointer` is.
 */
export interface Picker {
  /**
   * The nearest triangle under a point of the screen.
   *
   * @example
   * if (input.pressed('MouseLeft')) picker.pick(input.pointer)?.entity.destroy();
   */
  pick(point: Xy, options?: CameraChoice & RayOptions): PickHit | undefined;
  /** The nearest triangle along a ray in world space. */
  raycast(ray: Ray, options?: RayOptions): PickHit | undefined;
  /** The entities seen through a rectangle, hidden behind others or not. Its size may be negative. */
  select(rectangle: Rectangle, options?: SelectOptions): Entity[];

  ray(point: Xy, options?: CameraChoice): ScreenRay;
  /** Where a place in the world is on screen, with its depth as `z`: 0 to 1 from near to far. */
  project(point: Point3D, options?: CameraChoice): Xyz;
  /** The reverse of `project`. */
  unproject(point: Xyz, options?: CameraChoice): Xyz;
}

export const Picker = token<Picker>('Picker');
