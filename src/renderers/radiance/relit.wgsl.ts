import { BOTH_STAGES } from '../../effects/material-group.js';
import { DYNAMIC_UNIFORM, READ_ONLY } from '../streams/compute-effect.js';
import { jobWgsl, UNIFORM_ROWS } from './job.js';
import { UNUSED_TEXEL } from './pack-transfer.js';

export const RELIT_LAYOUT: readonly GPUBindGroupLayoutEntry[] = [
  DYNAMIC_UNIFORM,
  DYNAMIC_UNIFORM,
  READ_ONLY,
  READ_ONLY,
  READ_ONLY,
].map((layout, binding) => ({ binding, visibility: BOTH_STAGES, ...layout }));

/**
 * Entry points in place of `PbrEffect`'s, whose other declarations they use. Weights mean nothing
 * outside their cluster, so each sample is lit by itself, and only light is interpolated. Texels are
 * found at the centroid: with MSAA, a pixel's centre may lie off the face, among other clusters.
 */
export const relitWgsl = /* wgsl */ `${jobWgsl}
@group(1) @binding(0) var<uniform> job: RadianceJob;
@group(1) @binding(1) var<uniform> superclusterConstants: array<vec4f, ${UNIFORM_ROWS}>;
@group(1) @binding(2) var<storage> allConstants: array<vec4f>;
@group(1) @binding(3) var<storage> transfer: array<u32>;
@group(1) @binding(4) var<storage> table: array<u32>;

struct Relit {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uvs: vec4f,
  @location(2) light: vec3f,
  @location(3) facing: f32,
  @location(4) @interpolate(perspective, centroid) texel: vec2f,
  @location(5) @interpolate(flat, either) firstRow: u32,
}

fn constantAt(firstRow: u32, row: u32) -> vec3f {
  if job.bySupercluster != 0 { return superclusterConstants[row].rgb; }
  return allConstants[firstRow + row].rgb;
}

fn colorOf(index: u32) -> vec3f {
  let hue = saturate(abs(fract(f32(index) * 0.618034 + vec3f(0, 2, 1) / 3) * 6 - 3) - 1);
  return mix(vec3f(0.03), vec3f(1 - f32(index % 3) * 0.3), hue);
}

fn sampleLight(index: u32, firstRow: u32) -> vec3f {
  let at = index * job.sampleWords;
  let cluster = transfer[at];
  if job.view == 1 { return colorOf(cluster); }
  if job.view == 2 { return colorOf(table[cluster]); }
  let row = table[job.places + cluster];
  var sum = constantAt(firstRow, row);
  for (var component = 0u; component < job.components; component += 2) {
    let weights = unpack2x16snorm(transfer[at + 1 + component / 2]);
    sum += constantAt(firstRow, row + 1 + component) * weights.x;
    sum += constantAt(firstRow, row + min(2 + component, job.components)) * weights.y;
  }
  return sum;
}

fn texelLight(in: Relit) -> vec3f {
  let last = vec2f(vec2(job.width, job.height) - 1);
  let place = clamp(in.texel - 0.5, vec2f(), last);
  var sum = vec4f();
  for (var corner = 0u; corner < 4; corner++) {
    let texel = floor(place) + vec2f(vec2(corner & 1, corner >> 1));
    let shares = 1 - abs(place - texel);
    let index = u32(texel.y) * job.width + u32(texel.x);
    if any(texel > last) || transfer[index * job.sampleWords] == ${UNUSED_TEXEL} { continue; }
    sum += vec4f(sampleLight(index, in.firstRow), 1) * shares.x * shares.y;
  }
  return sum.rgb / max(sum.a, 1e-12);
}

@vertex fn relitVertex(in: Attributes, @builtin(vertex_index) index: u32) -> Relit {
  let v = worldVertex(in);
  var out: Relit;
  out.position = toClip(v.position);
  out.color = vec4f(material.baseColor * toLinear(v.tint.rgb), material.alpha) * v.color;
  out.uvs = vec4f(v.uv0, v.uv1);
  out.facing = select(1, abs(dot(v.normal, toViewer(v.position))), hasNormal);
  out.texel = select(v.uv0, v.uv1, job.uvSet == 1) * vec2f(vec2(job.width, job.height));
  out.firstRow = job.firstRow + (in.instance - job.firstInstance) * job.rows;
  if job.width == 0 { out.light = sampleLight(index - job.baseVertex, out.firstRow); }
  return out;
}

@fragment fn relitFragment(in: Relit) -> @location(0) vec4f {
  var surface: Shaded;
  surface.color = in.color;
  surface.uvs = in.uvs;
  let base = baseOf(surface);
  if unlit { return outputLinear(vec4f(base.rgb * base.a, base.a)); }
  let glow = glowOf(surface);
  var light = in.light;
  if job.width > 0 { light = texelLight(in); }
  if job.view > 0 { return outputLinear(vec4f(light * mix(0.3, 1, in.facing), 1) * base.a); }
  return outputLight(base.rgb * max(light, vec3f()) + glow, base.a);
}
`;
