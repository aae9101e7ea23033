import type { HeightFieldHit } from '../geometry/terrain/intersect-height-field.js';
import type { Ray } from '../geometry/rays/ray.js';
import { token } from '../wiring/token.js';
import type { Entity } from './entity.js';
import type { CameraChoice } from './picker.js';
import type { Xy } from '../math/points.js';

/** In world space. Its `normal` is on the ground's upper side. */
export interface TerrainHit extends HeightFieldHit {
  /** The entity that has the `Terrain`. */
  entity: Entity;
}

/**
 * Asks about a scene's terrains in world space. The answers are of the finest triangles, whatever
 * is drawn, and need no frame.
 *
 * @example
 * const hit = terrains.pick(input.pointer);
 * if (hit) marker.position.set(...hit.point);
 */
export interface Terrains {
  /** The Y of the highest ground at that place, or undefined if there is none. */
  heightAt(x: number, z: number): number | undefined;
  /** The nearest hit, from above or below. Given an earlier hit as `out`, it fills that again. */
  raycast(ray: Ray, out?: TerrainHit): TerrainHit | undefined;
  /** The visible ground under a point of the screen. Other meshes do not get in the way. */
  pick(point: Xy, options?: CameraChoice): TerrainHit | undefined;
}

export const Terrains = token<Terrains>('Terrains');
