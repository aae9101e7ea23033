import type {
  EffectFog,
  EffectLights,
  EffectSkinning,
} from '../../interfaces/effect-capabilities.js';
import type { Material } from '../../interfaces/material.js';

/**
 * @example
 * for (const material of prefab.materials) if (hasLights(material)) material.enableDefaultLighting();
 */
export function hasLights(material: Material): material is Material & EffectLights {
  return 'enableDefaultLighting' in material;
}

export function hasFog(material: Material): material is Material & EffectFog {
  return 'fogEnabled' in material;
}

export function hasSkinning(material: Material): material is Material & EffectSkinning {
  return 'setBoneTransforms' in material;
}
