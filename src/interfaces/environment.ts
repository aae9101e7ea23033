import { token } from '../wiring/token.js';
import type { Texture } from './texture.js';

/** What surrounds a scene: its light on PBR materials, and its sky. Change it at any time. */
export interface Environment {
  /** A cube, from `CubeTextures`. With none, a built-in neutral studio. */
  map: Texture | undefined;
  /** Scales its light and its sky: 1 at first. At 0 only the scene's lights are left. */
  intensity: number;
  /** Radians about +Y. */
  rotation: number;
  /** Whether the map is drawn behind everything, or another cube to draw there. False at first. */
  skybox: boolean | Texture;
  /** Blurs the map, as a skybox, from 0 to 1. */
  skyboxBlur: number;
}

export const Environment = token<Environment>('Environment');
