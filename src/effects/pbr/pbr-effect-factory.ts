import { ignoresAlpha } from '../../formats/model/material.js';
import type { EffectFactory } from '../../interfaces/effect-factory.js';
import { uvTransform } from '../../math/uv-transform.js';
import { PbrEffect } from './pbr-effect.js';
import { PBR_MAPS } from './pbr.wgsl.js';

/** Draws models as glTF says, and relights their baked parts. */
export const pbrEffectFactory: EffectFactory = {
  async create(description, context) {
    const { baseColor, metallic, roughness, emissive, emissiveStrength, unlit } = description;
    const { normalScale, occlusionStrength, alphaMode, alphaCutoff, doubleSided } = description;
    const { transfer } = context;
    const options = {
      ...{ baseColor: baseColor.slice(0, 3), alpha: baseColor[3], metallic, roughness, unlit },
      ...{ emissive, emissiveStrength, normalScale, occlusionStrength, alphaCutoff, doubleSided },
      alphaMode: ignoresAlpha(description) ? 'opaque' : alphaMode,
    };
    const material =
      transfer && !unlit
        ? new (await import('../radiance/relit-material.js')).RadianceEffect({
            ...options,
            transfer,
          })
        : new PbrEffect(options);
    const loading = PBR_MAPS.map(async (name) => {
      const map = await context.loadMap(name);
      if (!map) return;
      material[name] = map.texture;
      material[`${name}Sampler`] = map.sampler;
      material[`${name}UvSet`] = map.uvSet;
      material[`${name}Transform`] = uvTransform(map.transform);
    });
    await Promise.all(loading);
    return material;
  },
};
