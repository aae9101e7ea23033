import { token } from '../wiring/token.js';

/** How a scene's shadows are drawn. Change it at any time. */
export interface ShadowSettings {
  /** The side of each shadow map, in texels: 2048 at first. */
  size: number;
  /** How many maps share the view for a directional light, from 1 to 4: 4 at first. */
  cascades: number;
  /** How far ahead of the camera a directional light's shadows reach: 50 at first. */
  distance: number;
  /** How far a surface steps out of its own shadow, in texels: 1.5 at first. */
  bias: number;
  /** The most maps for one camera: 16 at first. Lights past that shine unshadowed. */
  maxMaps: number;
}

export const ShadowSettings = token<ShadowSettings>('ShadowSettings');
