import { srgbWgsl } from '../../effects/srgb.wgsl.js';

/** The arithmetic of `normalMap`. Every option is a uniform, so that one pipeline serves them all. */
export const normalMapWgsl = /* wgsl */ `
struct Settings {
  weights: vec4f,
  mirrors: vec2f,
  amplitude: f32,
  greenSign: f32,
  scale: f32,
  bias: f32,
  occlusion: f32,
  srgb: f32,
}
@group(0) @binding(0) var<uniform> settings: Settings;
@group(0) @binding(1) var heights: texture_2d<f32>;
${srgbWgsl}
fn heightAt(texel: vec2i) -> f32 {
  let size = vec2i(textureDimensions(heights));
  let at = select((texel + size) % size, clamp(texel, vec2i(), size - 1), settings.mirrors > vec2f());
  var stored = textureLoad(heights, at, 0);
  // The GPU has decoded the bytes, and not exactly.
  if settings.srgb > 0 { stored = vec4f(round(toSrgb(stored.rgb) * 255) / 255, stored.a); }
  return dot(select(vec4f(), stored, settings.weights > vec4f()), settings.weights);
}

@vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1, 0, 1);
}

@fragment fn fragment(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let texel = vec2i(position.xy);
  let center = heightAt(texel);
  var slope = vec2f();
  var rise = 0.0;
  for (var tap = 0; tap < 9; tap++) {
    let offset = vec2i(tap % 3, tap / 3) - 1;
    let above = (heightAt(texel + offset) - center) * settings.amplitude;
    slope -= vec2f(offset) * above / 6;
    rise += max(above, 0) / 8;
  }
  let normal = normalize(vec3f(slope.x, slope.y * settings.greenSign, 1));
  let hidden = settings.occlusion * rise / sqrt(1 + rise * rise);
  return vec4f(normal * settings.scale + settings.bias, 1 - hidden);
}
`;
