import { ignoresAlpha, type ModelMaterial } from '../../formats/model/material.js';
import type { EffectFactory } from '../../interfaces/effect-factory.js';
import { linearToSrgb } from '../../math/srgb.js';
import { AlphaTestEffect } from './alpha-test-effect.js';
import { BasicEffect } from './basic-effect.js';

const inSrgb = (color: readonly number[]): number[] => color.slice(0, 3).map(linearToSrgb);

/**
 * Draws models with `BasicEffect` under the default lights, and cut-outs with `AlphaTestEffect`.
 * Of the maps it uses only the base colour, untransformed.
 *
 * @example
 * overrides: [bind(EffectFactory).toValue(basicEffectFactory)]
 */
export const basicEffectFactory: EffectFactory = {
  async create(description, { attributes, loadMap }) {
    const { baseColor, alphaMode, alphaCutoff, roughness } = description;
    const map = description.baseColorMap?.uvSet === 0 ? await loadMap('baseColorMap') : undefined;
    const opaque = ignoresAlpha(description);
    const cull = description.doubleSided ? 'none' : undefined;
    const common = {
      diffuseColor: inSrgb(baseColor),
      alpha: opaque ? 1 : baseColor[3],
      ignoresAlpha: opaque,
      texture: map?.texture,
      textureSampler: map?.sampler,
      vertexColorEnabled: attributes.includes('color'),
      state: { cull, blend: alphaMode === 'blend' ? 'alphaBlend' : 'opaque' },
    } as const;
    if (alphaMode === 'mask' && !opaque) {
      return new AlphaTestEffect({
        ...common,
        alphaFunction: 'greater-equal',
        referenceAlpha: alphaCutoff * 255,
      });
    }
    const shine = (1 - roughness) ** 2;
    const effect = new BasicEffect({
      ...common,
      emissiveColor: inSrgb(glowOf(description)),
      specularColor: [shine, shine, shine],
      specularPower: 4 + 124 * shine,
      perPixelLighting: true,
    });
    return !description.unlit && attributes.includes('normal')
      ? effect.enableDefaultLighting()
      : effect;
  },
};

/** Without its map, a factor meant for a few texels would light up the whole surface. */
function glowOf({ emissive, emissiveStrength, emissiveMap, unlit }: ModelMaterial): number[] {
  return emissive.map((light) =>
    emissiveMap || unlit ? 0 : Math.min(light * emissiveStrength, 1),
  );
}
