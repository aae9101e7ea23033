import { listToken, token } from '../wiring/token.js';
import type { Material } from './material.js';
import type { Texture } from './texture.js';

/** A step that each camera's picture goes through. Each pass reads what the one before it drew. */
export interface PostEffect {
  readonly material: Material;
  /**
   * `'light'` comes before tone mapping, and sees linear light of any brightness, with nothing
   * where the background is. `'display'`, the default, comes after, and sees the whole picture.
   */
  readonly stage?: 'light' | 'display';
  /** Within a stage, lower comes first. It is 0 if left out. */
  readonly order?: number;
  /** True if left out. */
  readonly enabled?: boolean;
  /** The moment to set parameters, or to draw something from `source` with `FullScreen`. */
  beforeDraw?(source: Texture): void;
  /** Compiles whatever `beforeDraw` draws with. */
  prepare?(): Promise<unknown>;
}

/**
 * Contribute to this to add a `PostEffect` to the chain.
 *
 * @example
 * contribute(PostEffects).toResult(() => ({ material: new ShaderMaterial(vignette) }))
 */
export const PostEffects = listToken<PostEffect>('PostEffects');

/** The settings of the `bloom` module. */
export interface Bloom {
  enabled: boolean;
  /** How bright light must be to glow: 1 at first. The edge is soft. */
  threshold: number;
  /** The share of the light above the threshold that is added as glow: 0.5 at first. */
  intensity: number;
}

export const Bloom = token<Bloom>('Bloom');

/** The settings of the `fxaa` module. */
export interface Fxaa {
  enabled: boolean;
}

export const Fxaa = token<Fxaa>('Fxaa');
