import type { Rgb } from '../../interfaces/effect-capabilities.js';
import { LitEffect } from './lit-effect.js';
import type { StockParameters } from './stock-effect.js';

export const SPECULAR_PARAMETERS: StockParameters = { specularColor: [1, 1, 1], specularPower: 16 };

/** A lit stock effect with highlights. */
export abstract class SpecularEffect extends LitEffect {
  declare specularColor: Rgb;
  declare specularPower: number;

  /** Turns the highlights off. */
  disableSpecular(): this {
    return this.set('specularColor', [0, 0, 0]).set('specularPower', 1);
  }
}
