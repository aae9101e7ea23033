import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import { listToken } from '../../wiring/token.js';
import type { DrawList } from './draw-list.js';
import type { MeshPassState } from './mesh-encoder.js';
import type { View } from './view.js';

/** Draws among a camera's meshes, and takes over those whose materials need stream output. */
export interface CameraGuest {
  /** Called before the camera's pass begins. Returns whether it will read the scene's lights. */
  plan(view: View, list: DrawList): boolean;
  /** Called before the meshes for what is opaque, and after them for what is blended. */
  draw(state: MeshPassState, blended: boolean): void;
  /** Compiles what it would draw for that view, and `parts`. */
  prepare(parts: readonly MeshPart[], view: View): Promise<void>;
}

export const CameraGuests = listToken<CameraGuest>('CameraGuests');
