import type { EffectHost } from '../../effects/linking/linker.js';
import { BOTH_STAGES } from '../../effects/material-group.js';
import { outputWgsl } from '../../effects/output.wgsl.js';
import { srgbWgsl } from '../../effects/srgb.wgsl.js';
import { toneMappingWgsl } from '../../effects/tone-mapping.wgsl.js';

const library = /* wgsl */ `${srgbWgsl}${outputWgsl}${toneMappingWgsl}
override screenIsLinear: bool;
override screenConverts: bool;
struct Varyings { @builtin(position) position: vec4f, @location(0) uv: vec2f, @location(1) color: vec4f }
@group(0) @binding(0) var sourceTexture: texture_2d<f32>;
@group(0) @binding(1) var sourceSampler: sampler;

@vertex fn screenVertex(@builtin(vertex_index) index: u32) -> Varyings {
  let uv = vec2f(f32(index & 1) * 2, f32(index & 2));
  return Varyings(vec4f(uv.x * 2 - 1, 1 - uv.y * 2, 0, 1), uv, vec4f(1));
}

fn targetIsLinear() -> bool { return screenIsLinear; }
fn sourceTint(in: Varyings) -> vec4f { return in.color; }
fn sourceSize() -> vec2f { return vec2f(textureDimensions(sourceTexture)); }
fn sourceColor(in: Varyings) -> vec4f { return sourceAt(in, in.uv); }
fn sourceTexel(in: Varyings, uv: vec2f) -> vec4f { return sourceAt(in, uv); }

fn sourceAt(in: Varyings, uv: vec2f) -> vec4f {
  let texel = textureSampleLevel(sourceTexture, sourceSampler, uv, 0);
  if !screenConverts { return texel; }
  if screenIsLinear { return premultipliedToLinear(texel); }
  return premultipliedToSrgb(texel);
}
`;

const SOURCE = [{ texture: {} }, { sampler: {} }].map((layout, binding) => ({
  binding,
  visibility: BOTH_STAGES,
  ...layout,
}));

export const screenHost: EffectHost = {
  key: 'screen',
  vertex: 'screenVertex',
  library,
  describe: () => ({ groups: [SOURCE, []] }),
};

const VARIANTS = [0, 1, 2, 3].map((bits) => ({
  screenIsLinear: bits & 1,
  screenConverts: bits >> 1,
}));

export function screenConstants(
  sourceIsLinear: boolean,
  targetIsLinear: boolean,
): Record<string, number> {
  return VARIANTS[Number(targetIsLinear) + Number(sourceIsLinear !== targetIsLinear) * 2];
}
