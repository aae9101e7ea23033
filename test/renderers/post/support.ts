import { contribute, PostEffects } from 'mortise';
import { fragment, materialOf } from '../../effects/wgsl/support.js';

/** A post effect with that fragment body. */
export const postEffect = (body, settings = {}) => ({
  material: materialOf(fragment(body)),
  ...settings,
});

/** Changes nothing, but sends the picture through the chain. */
export const passThrough = (settings = {}) => postEffect('return sourceColor(in);', settings);

export const withPost = (...effects) => ({
  bindings: effects.map((effect) => contribute(PostEffects).toValue(effect)),
});

/** Gives off that light, as a PBR material would. */
export const glowing = (light, alpha = 1) =>
  materialOf(
    `var<uniform> light: vec4f; ${fragment('return outputLight(light.rgb, light.a);')}`,
    { light: [...light, alpha] },
    { techniques: { only: { blend: alpha < 1 ? 'alphaBlend' : 'opaque' } } },
  );
