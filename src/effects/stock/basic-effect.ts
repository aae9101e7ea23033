import { basicWgsl } from './basic-effect.wgsl.js';
import { classicEffect } from './classic-effect.js';
import { LIT_PARAMETERS } from './lit-effect.js';
import { SPECULAR_PARAMETERS, SpecularEffect } from './specular-effect.js';
import type { StockOptions } from './stock-material.js';

const effect = classicEffect(
  'BasicEffect',
  { ...LIT_PARAMETERS, ...SPECULAR_PARAMETERS, lightingEnabled: false, perPixelLighting: false },
  basicWgsl,
);

/**
 * A colour, with a texture, vertex colours, fog and three lights to be had. It is unlit at first.
 *
 * @example
 * new BasicEffect({ diffuseColor: [1, 0.5, 0], perPixelLighting: true }).enableDefaultLighting();
 */
export class BasicEffect extends SpecularEffect {
  declare lightingEnabled: boolean;
  declare perPixelLighting: boolean;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<BasicEffect> = {}) {
    super(effect);
    this.configure(options);
  }

  override enableDefaultLighting(): this {
    this.lightingEnabled = true;
    return super.enableDefaultLighting();
  }
}
