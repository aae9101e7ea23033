import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { CLUSTERS_PER_AXIS as CUTS } from './light-layout.js';

export const LIGHTING_LAYOUT: readonly GPUBindGroupLayoutEntry[] = (
  [
    { buffer: { hasDynamicOffset: true } },
    { buffer: { type: 'read-only-storage' } },
    { buffer: { type: 'read-only-storage' } },
    { texture: { viewDimension: 'cube' } },
    { texture: { viewDimension: 'cube' } },
    { texture: {} },
    { sampler: {} },
    { texture: { viewDimension: '2d-array', sampleType: 'depth' } },
    { sampler: { type: 'comparison' } },
  ] as const
).map((layout, binding) => ({ binding, visibility: ShaderStage.FRAGMENT, ...layout }));

/**
 * Lights follow appendix B of glTF 2.0 and KHR_lights_punctual. The environment adds the light of
 * many bounces, as in Fdez-Agüera, "A Multiple-Scattering Microfacet Model for Real-Time Image
 * Based Lighting", 2019, so that a white surface loses none at any roughness. A rough surface's
 * reflection peaks nearer its normal than a mirror's does.
 */
export const lightingWgsl = /* wgsl */ `
struct Surface { position: vec3f, normal: vec3f, baseColor: vec3f, metallic: f32, roughness: f32, occlusion: f32 }
struct SceneLighting {
  firstLight: u32,
  directional: u32,
  firstMask: u32,
  maskWords: u32,
  nearest: f32,
  depthScale: f32,
  intensity: f32,
  firstShadow: u32,
  cascadeEnds: vec4f,
  turn: vec2f,
  shadowEnd: f32,
}

@group(1) @binding(0) var<uniform> sceneLighting: SceneLighting;
@group(1) @binding(1) var<storage> lightRows: array<vec4f>;
@group(1) @binding(2) var<storage> lightMasks: array<u32>;
@group(1) @binding(3) var environmentSpecular: texture_cube<f32>;
@group(1) @binding(4) var environmentIrradiance: texture_cube<f32>;
@group(1) @binding(5) var reflectanceTable: texture_2d<f32>;
@group(1) @binding(6) var environmentFiltering: sampler;
@group(1) @binding(7) var shadowMaps: texture_depth_2d_array;
@group(1) @binding(8) var shadowComparing: sampler_comparison;

fn shadowIn(layer: u32, surface: Surface) -> f32 {
  let row = sceneLighting.firstShadow + layer * 5;
  let toMap = mat4x4f(lightRows[row], lightRows[row + 1], lightRows[row + 2], lightRows[row + 3]);
  let onSurface = toMap * vec4f(surface.position, 1);
  let clip = onSurface + toMap * vec4f(surface.normal * lightRows[row + 4].x * onSurface.w, 0);
  let p = clip.xyz / clip.w;
  if clip.w <= 0 || any(abs(p.xy) > vec2f(1)) { return 1; }
  let texel = 1 / f32(textureDimensions(shadowMaps).x);
  var lit = 0.0;
  for (var tap = 0; tap < 4; tap++) {
    let uv = p.xy * vec2f(0.5, -0.5) + 0.5 + (vec2f(vec2(tap & 1, tap >> 1)) - 0.5) * texel;
    lit += textureSampleCompareLevel(shadowMaps, shadowComparing, uv, layer, min(p.z, 1)) / 4;
  }
  return lit;
}

fn cascadedShadow(first: u32, surface: Surface) -> f32 {
  let depth = viewDepth(surface.position);
  let strength = saturate((1 - depth / sceneLighting.shadowEnd) * 10);
  if strength <= 0 { return 1; }
  let cascade = u32(dot(step(sceneLighting.cascadeEnds, vec4f(depth)), vec4f(1)));
  return mix(1, shadowIn(first + cascade, surface), strength);
}

fn reflectedLight(surface: Surface, v: vec3f, l: vec3f) -> vec3f {
  let h = unit(v + l);
  let nl = saturate(dot(surface.normal, l));
  let nv = max(dot(surface.normal, v), 1e-4);
  let nh = saturate(dot(surface.normal, h));
  let a2 = pow(max(surface.roughness, 0.045), 4);
  let lobe = nh * nh * (a2 - 1) + 1;
  let visible = 0.5 / (nl * sqrt(nv * nv * (1 - a2) + a2) + nv * sqrt(nl * nl * (1 - a2) + a2));
  let grazing = pow(max(1 - dot(v, h), 1e-6), 5);
  let fresnel = mix(mix(vec3f(0.04), surface.baseColor, surface.metallic), vec3f(1), grazing);
  let diffuse = surface.baseColor * (1 - surface.metallic) * 0.96 * (1 - grazing);
  return (diffuse + fresnel * visible * a2 / (lobe * lobe)) * nl / 3.14159265;
}

fn directionalLight(row: u32, surface: Surface, v: vec3f) -> vec3f {
  let l = -lightRows[row + 2].xyz;
  if dot(l, surface.normal) <= 0 { return vec3f(); }
  var light = lightRows[row + 1];
  if light.w >= 0 { light *= cascadedShadow(u32(light.w), surface); }
  return light.rgb * reflectedLight(surface, v, l);
}

fn placedLight(row: u32, surface: Surface, v: vec3f) -> vec3f {
  let offset = lightRows[row].xyz - surface.position;
  let squared = max(dot(offset, offset), 1e-8);
  let reach = squared * lightRows[row].w;
  let l = offset * inverseSqrt(squared);
  let cone = saturate(dot(-l, lightRows[row + 2].xyz) * lightRows[row + 3].x + lightRows[row + 3].y);
  var share = saturate(1 - reach * reach) * cone * cone / squared;
  if share <= 0 || dot(l, surface.normal) <= 0 { return vec3f(); }
  let light = lightRows[row + 1];
  if light.w >= 0 { share *= shadowIn(u32(light.w), surface); }
  return light.rgb * share * reflectedLight(surface, v, l);
}

fn clusteredLight(surface: Surface, v: vec3f) -> vec3f {
  let words = sceneLighting.maskWords;
  var sum = vec3f();
  if words == 0 { return sum; }
  let clip = toClip(surface.position);
  let slice = sqrt(max((viewDepth(surface.position) - sceneLighting.nearest) * sceneLighting.depthScale, 0));
  let cell = vec3u(clamp(vec3f(clip.xy / clip.w * 0.5 + 0.5, slice) * ${CUTS}, vec3f(), vec3f(${CUTS - 1})));
  let at = sceneLighting.firstMask + (cell + vec3u(0, ${CUTS}, ${CUTS * 2})) * words;
  let first = sceneLighting.firstLight + sceneLighting.directional * 4;
  for (var word = 0u; word < words; word++) {
    var mask = lightMasks[at.x + word] & lightMasks[at.y + word] & lightMasks[at.z + word];
    for (; mask != 0; mask &= mask - 1) {
      sum += placedLight(first + (word * 32 + firstTrailingBit(mask)) * 4, surface, v);
    }
  }
  return sum;
}

fn environmentAt(cube: texture_cube<f32>, d: vec3f, roughness: f32) -> vec3f {
  let turn = sceneLighting.turn;
  let turned = vec3f(turn.x * d.x - turn.y * d.z, d.y, turn.y * d.x + turn.x * d.z);
  let level = roughness * f32(textureNumLevels(cube) - 1);
  return textureSampleLevel(cube, environmentFiltering, turned, level).rgb * sceneLighting.intensity;
}

fn bounces(f0: vec3f, terms: vec2f) -> mat2x3f {
  let once = f0 * terms.x + terms.y;
  let lost = 1 - terms.x - terms.y;
  let mean = f0 + (1 - f0) / 21;
  return mat2x3f(once, lost * once * mean / (1 - mean * lost));
}

fn environmentLight(surface: Surface, v: vec3f) -> vec3f {
  if sceneLighting.intensity <= 0 { return vec3f(); }
  let place = vec2f(saturate(dot(surface.normal, v)), surface.roughness);
  let terms = textureSampleLevel(reflectanceTable, environmentFiltering, (place * 31 + 0.5) / 32, 0).xy;
  var dielectric = bounces(vec3f(0.04), terms);
  dielectric[1] += surface.baseColor * (1 - dielectric * vec2f(1));
  let shares = dielectric * (1 - surface.metallic) + bounces(surface.baseColor, terms) * surface.metallic;
  let peak = mix(reflect(-v, surface.normal), surface.normal, pow(place.y + 1e-6, 3));
  let mirrored = environmentAt(environmentSpecular, peak, place.y);
  return (shares[0] * mirrored + shares[1] * environmentAt(environmentIrradiance, surface.normal, 0)) * surface.occlusion;
}

fn shade(given: Surface) -> vec3f {
  var surface = given;
  surface.metallic = saturate(given.metallic);
  surface.roughness = saturate(given.roughness);
  let v = toViewer(surface.position);
  var sum = environmentLight(surface, v) + clusteredLight(surface, v);
  for (var index = 0u; index < sceneLighting.directional; index++) {
    sum += directionalLight(sceneLighting.firstLight + index * 4, surface, v);
  }
  return sum;
}
`;
