import { ShaderStage, type EffectDescription } from 'mortise';
import { MOST_RIPPLES, REACH, WAVELENGTH } from './wave.js';

/** The sizes of the shader's `Water` before its array, and of one `Ripple`. */
export const HEADER_FLOATS = 4;
export const RIPPLE_FLOATS = 8;

const wgsl = /* wgsl */ `
struct Ripple { centre: vec2f, radius: f32, amplitude: f32, color: vec3f }
struct Water { count: f32, pixelRatio: f32, ripples: array<Ripple, ${MOST_RIPPLES}> }

@group(0) @binding(0) var<uniform> water: Water;

// One triangle that covers the target.
@vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(f32(index & 1) * 4 - 1, f32(index >> 1) * 4 - 1, 0, 1);
}

@fragment fn fragment(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let point = pixel.xy / water.pixelRatio;
  var waves = vec3f();
  var haze = vec3f();
  for (var at = 0; at < i32(water.count); at++) {
    let ripple = water.ripples[at];
    let offset = distance(point, ripple.centre) - ripple.radius;
    let nearness = max(1 - offset * offset / ${REACH ** 2}, 0);
    let glow = ripple.color * ripple.amplitude * nearness * nearness * nearness;
    waves += glow * cos(offset * ${(2 * Math.PI) / WAVELENGTH});
    haze += glow;
  }
  // Heights are added before they become light, so that crossing ripples interfere.
  let crests = max(waves, vec3f());
  return vec4f(1 - exp(-5 * crests * crests - 0.4 * haze), 0);
}
`;

export const rippleEffect: EffectDescription = {
  name: 'ripples',
  wgsl,
  groups: [[{ binding: 0, visibility: ShaderStage.FRAGMENT, buffer: { type: 'uniform' } }]],
  state: { blend: 'premultipliedAdditive' },
};
