import type { EffectFog, Rgb } from '../../interfaces/effect-capabilities.js';
import type { MaterialPass } from '../../interfaces/material.js';
import type { SamplerName } from '../../interfaces/render-state.js';
import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import type { Texture } from '../../interfaces/texture.js';
import { stockEffect, TEXTURE, type StockParameters } from './stock-effect.js';
import { StockMaterial } from './stock-material.js';

export type Sampler = SamplerName | GPUSamplerDescriptor;

/** Alpha comes first, so that it is the first word of the constants. */
const COMMON: StockParameters = {
  alpha: 1,
  diffuseColor: [1, 1, 1],
  texture: TEXTURE,
  vertexColorEnabled: false,
  ignoresAlpha: false,
  fogEnabled: false,
  fogColor: [0, 0, 0],
  fogStart: 0,
  fogEnd: 1,
};

export function classicEffect(
  name: string,
  parameters: StockParameters,
  wgsl: string,
  pass: Partial<EffectPass> = {},
): ShaderEffect {
  const techniques = { opaque: [pass], blended: [{ state: { blend: 'alphaBlend' } }] } as const;
  return stockEffect({ name, parameters: { ...COMMON, ...parameters }, wgsl, techniques });
}

/** What XNA's stock effects have in common. Their colours are sRGB values, used as they are. */
export abstract class ClassicEffect extends StockMaterial implements EffectFog {
  declare diffuseColor: Rgb;
  /** Below 1, the material is blended, and its meshes are sorted. */
  declare alpha: number;
  /** With none, white. */
  declare texture: Texture | undefined;
  /** `'linearWrap'` if unset. */
  declare textureSampler: Sampler | undefined;
  declare vertexColorEnabled: boolean;
  /** Takes the alpha of `texture` and of vertex colours as 1, for where it means something else. */
  declare ignoresAlpha: boolean;
  declare fogEnabled: boolean;
  declare fogColor: Rgb;
  declare fogStart: number;
  declare fogEnd: number;

  /** @internal */
  override get passes(): readonly MaterialPass[] {
    this.technique = this.block.f32[0] < 1 ? 'blended' : 'opaque';
    return super.passes;
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return [...(this.texture ? ['uv0'] : []), ...(this.vertexColorEnabled ? ['color'] : [])];
  }
}
