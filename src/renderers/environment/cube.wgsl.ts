import { srgbWgsl } from '../../effects/srgb.wgsl.js';

/**
 * Draws one face of a cube. The instance index holds the face, plus 8 times the roughness in
 * thousandths. The GGX filter and table are Karis's (2013), sampled from mips as Colbert and
 * Křivánek do (2007). Irradiance is a plain sum over a mip of 16 texels a side, divided by π.
 *
 * A small sun shows every flaw. So mips weigh texels by solid angle, which keeps its energy, and the
 * filter's samples lie on an even spiral that favours the lobe's tail, which keeps its halo smooth.
 */
export const cubeWgsl = /* wgsl */ `${srgbWgsl}
override decodes = false;
@group(0) @binding(0) var filtering: sampler;
@group(0) @binding(1) var cube: texture_cube<f32>;
@group(0) @binding(2) var panorama: texture_2d<f32>;

const PI = 3.14159265;
struct Texel {
  @builtin(position) position: vec4f,
  @location(0) direction: vec3f,
  @location(1) @interpolate(flat, either) roughness: f32,
}

fn directionOn(face: u32, p: vec2f) -> vec3f {
  var faces = array(vec3f(1, p.y, -p.x), vec3f(-1, p.y, p.x), vec3f(p.x, 1, -p.y), vec3f(p.x, -1, p.y), vec3f(p, 1), vec3f(-p.x, p.y, -1));
  return faces[face];
}

@vertex fn vertex(@builtin(vertex_index) index: u32, @builtin(instance_index) job: u32) -> Texel {
  let p = vec2f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1);
  return Texel(vec4f(p, 0, 1), directionOn(job & 7, p), f32(job >> 3) / 1000);
}

fn decoded(c: vec4f) -> vec4f {
  if decodes { return vec4f(toLinear(c.rgb), c.a); }
  return c;
}

fn quarter(in: Texel, tap: i32) -> vec3f {
  return mat2x3f(dpdx(in.direction), dpdy(in.direction)) * (vec2f(vec2(tap & 1, tap >> 1)) / 2 - 0.25);
}

fn shrinkage(in: Texel) -> f32 {
  return round(log2(length(dpdx(in.direction)) * f32(textureDimensions(cube).x) / 2));
}

@fragment fn fromPanorama(in: Texel) -> @location(0) vec4f {
  var sum = vec3f();
  for (var tap = 0; tap < 4; tap++) {
    let d = normalize(in.direction + quarter(in, tap));
    let uv = vec2f(atan2(d.z, d.x) / (2 * PI) + 0.5, acos(clamp(d.y, -1, 1)) / PI);
    sum += decoded(textureSampleLevel(panorama, filtering, uv, 0)).rgb / 4;
  }
  return vec4f(max(sum, vec3f()), 1);
}

@fragment fn copy(in: Texel) -> @location(0) vec4f {
  let level = shrinkage(in);
  var sum = vec4f();
  var total = 0.0;
  for (var tap = 0; tap < 4; tap++) {
    let d = in.direction + quarter(in, tap) * saturate(level);
    let solidAngle = pow(dot(d, d), -1.5);
    sum += decoded(textureSampleLevel(cube, filtering, d, level - 1)) * solidAngle;
    total += solidAngle;
  }
  return sum / total;
}

fn ggxHalfway(index: f32, share: f32, a2: f32) -> vec3f {
  let turn = fract(index * 0.618034) * 2 * PI;
  let z2 = (1 - share) / (1 + (a2 - 1) * share);
  return vec3f(vec2f(cos(turn), sin(turn)) * sqrt(max(1 - z2, 0)), sqrt(z2));
}

@fragment fn specular(in: Texel) -> @location(0) vec4f {
  let n = normalize(in.direction);
  let side = normalize(cross(select(vec3f(1, 0, 0), vec3f(0, 1, 0), abs(n.y) < 0.999), n));
  let basis = mat3x3f(side, cross(n, side), n);
  let a2 = pow(in.roughness, 4);
  let size = f32(textureDimensions(cube).x);
  let count = min(16 * exp2(2 * shrinkage(in)), 512);
  var sum = vec4f();
  for (var index = 0.5; index < count; index += 1) {
    let rest = 1 - index / count;
    let h = ggxHalfway(index, (1 - rest * rest) / (1 + a2), a2);
    let l = 2 * h.z * h - vec3f(0, 0, 1);
    let spread = pow(h.z * h.z * (a2 - 1) + 1, 2) / (a2 * (1 + a2)) * 2 * rest / count;
    let d = basis * l;
    let level = 0.5 * log2(8 * size * size * spread / pow(max(abs(d.x), max(abs(d.y), abs(d.z))), 3));
    let weight = rest * l.z / (l.z + sqrt(l.z * l.z * (1 - a2) + a2));
    sum += vec4f(textureSampleLevel(cube, filtering, d, level).rgb, 1) * weight;
  }
  return sum / sum.a;
}

@fragment fn irradiance(in: Texel) -> @location(0) vec4f {
  let n = normalize(in.direction);
  let level = log2(f32(textureDimensions(cube).x) / 16);
  var sum = vec4f();
  for (var texel = 0u; texel < 1536; texel++) {
    let d = directionOn(texel >> 8, (vec2f(vec2(texel, texel >> 4) & vec2u(15)) - 7.5) / 8);
    let weight = max(dot(n, d), 0) / (dot(d, d) * dot(d, d));
    sum += vec4f(textureSampleLevel(cube, filtering, d, level).rgb, 1) * weight;
  }
  return sum / sum.a;
}

@fragment fn reflectance(in: Texel) -> @location(0) vec4f {
  let nv = max((in.position.x - 0.5) / 31, 1e-3);
  let a2 = pow((in.position.y - 0.5) / 31 + 1e-4, 4);
  let v = vec3f(sqrt(1 - nv * nv), 0, nv);
  var sum = vec2f();
  for (var index = 0.5; index < 512; index += 1) {
    let h = ggxHalfway(index, index / 512, a2);
    let vh = saturate(dot(v, h));
    let nl = max(2 * vh * h.z - nv, 0);
    let weight = 2 * vh * nl / (h.z * (nl * sqrt(nv * nv * (1 - a2) + a2) + nv * sqrt(nl * nl * (1 - a2) + a2)));
    let fresnel = pow(max(1 - vh, 1e-6), 5);
    sum += vec2f(1 - fresnel, fresnel) * weight;
  }
  return vec4f(sum / 512, 0, 1);
}
`;
