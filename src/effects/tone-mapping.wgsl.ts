import type { ToneMapping } from '../interfaces/tone-mapping.js';

/** In the order that `toneMap` numbers them. */
export const TONE_MAPPINGS: readonly ToneMapping[] = ['none', 'neutral', 'aces'];

/** Khronos PBR Neutral, and Stephen Hill's fit of ACES at the exposure that glTF viewers give it. */
export const toneMappingWgsl = /* wgsl */ `
fn toneMapNeutral(light: vec3f) -> vec3f {
  let least = min(light.r, min(light.g, light.b));
  let c = light - select(0.04, least - 6.25 * least * least, least < 0.08);
  let peak = max(c.r, max(c.g, c.b));
  if peak <= 0.76 { return c; }
  let newPeak = 1 - 0.0576 / (peak - 0.52);
  return mix(vec3f(newPeak), c * (newPeak / peak), 1 / (0.15 * (peak - newPeak) + 1));
}

fn toneMapAces(light: vec3f) -> vec3f {
  let c = mat3x3f(0.59719, 0.076, 0.0284, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777) * light / 0.6;
  let curved = (c * (c + 0.0245786) - 0.000090537) / (c * (0.983729 * c + 0.432951) + 0.238081);
  return saturate(mat3x3f(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602) * curved);
}

fn toneMap(light: vec3f, curve: u32) -> vec3f {
  let c = clamp(light, vec3f(), vec3f(65000));
  if curve == 1 { return toneMapNeutral(c); }
  if curve == 2 { return toneMapAces(c); }
  return c;
}
`;
