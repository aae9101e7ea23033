import type { Mesh } from '../geometry/mesh.js';
import { token } from '../wiring/token.js';
import type { Material } from './material.js';

/** A mesh, and what it is drawn with. */
export interface MeshPart {
  readonly mesh: Mesh;
  readonly material: Material;
  /** Whether it will be placed with a transform that mirrors, which takes a pipeline of its own. */
  readonly mirrored?: boolean;
}

/** What the latest frame drew, summed over its cameras. */
export interface MeshStats {
  /** The mesh instances that were in view. */
  readonly objects: number;
  /** Not counting those drawn to shadow maps. */
  readonly triangles: number;
  readonly draws: number;
  readonly shadowDraws: number;
  /** The scene lights that were in view. */
  readonly lights: number;
}

/** Draws a scene's `MeshInstance`s for each of its `Camera`s. */
export interface MeshRenderer {
  readonly stats: MeshStats;
  /**
   * Compiles, in the background, the pipelines for all that the scene holds and for `parts`, so
   * that no frame waits for them. It goes by the cameras and lights there are, or else by the
   * surface and `shadows`. It rejects if a shader is wrong.
   *
   * @example
   * await renderer.prepare(ship.parts, { shadows: true });
   */
  prepare(parts?: readonly MeshPart[], options?: { readonly shadows?: boolean }): Promise<void>;
}

export const MeshRenderer = token<MeshRenderer>('MeshRenderer');
