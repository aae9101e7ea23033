import { token } from '../wiring/token.js';

/** How a scene's `LevelOfDetail` components choose. Change them at will. */
export interface DetailSettings {
  /** How many pixels a surface may stray from its full detail: 1 at first. 0 keeps all detail. */
  tolerance: number;
  /** Whether a level morphs into the next, so that the switch is not seen. True at first. */
  morph: boolean;
}

export const DetailSettings = token<DetailSettings>('DetailSettings');
