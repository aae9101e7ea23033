import type {
  EffectFog,
  EffectLights,
  EffectSkinning,
} from '../../interfaces/effect-capabilities.js';
import type { Material } from '../../interfaces/material.js';

/**
 * Whether a material has the members of `EffectLights`.
 *
 * @example
 * for (const material of prefab.materials) if (hasLights(material)) material.enableDefaultLighting();
 */
export function hasLights(material: Material): material is Material & EffectLights {
  return 'enableDefaultLighting' in material;
}

/** Whether a material has the members of `EffectFog`. */
export function hasFog(material: Material): material is Material & EffectFog {
  return 'fogEnabled' in material;
}

/** Whether a material has the members of `EffectSkinning`. */
export function hasSkinning(material: Material): material is Material & EffectSkinning {
  return 'setBoneTransforms' in material;
}
