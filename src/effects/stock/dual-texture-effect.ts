import type { Texture } from '../../interfaces/texture.js';
import { classicEffect, ClassicEffect, type Sampler } from './classic-effect.js';
import { unlitWgsl } from './classic.wgsl.js';
import { TEXTURE } from './stock-effect.js';
import type { StockOptions } from './stock-material.js';

const wgsl = /* wgsl */ `${unlitWgsl}
@fragment fn fragment(in: Shaded) -> @location(0) vec4f {
  let overlay = inSrgb(textureSample(texture2, texture2Sampler, in.uvs.zw), texture2IsLinear);
  let color = mainTexel(in.uvs.xy) * vec4f(2, 2, 2, 1) * overlay * in.color;
  return finish(color.rgb, color.a, in.fog);
}
`;

const effect = classicEffect('DualTextureEffect', { texture2: TEXTURE }, wgsl);

/**
 * Unlit: twice the first texture times the second, each by its own UV set. It suits light maps.
 *
 * @example
 * new DualTextureEffect({ texture: bricks, texture2: lightMap });
 */
export class DualTextureEffect extends ClassicEffect {
  /** Read by `uv1`. */
  declare texture2: Texture | undefined;
  declare texture2Sampler: Sampler | undefined;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<DualTextureEffect> = {}) {
    super(effect);
    this.configure(options);
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return [...super.attributesNeeded(), ...(this.texture2 ? ['uv1'] : [])];
  }
}
