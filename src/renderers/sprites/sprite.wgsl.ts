import { srgbWgsl } from '../../effects/srgb.wgsl.js';
import { CONVERT, DETAILED, FLIP_X, FLIP_Y, ROW_SHIFT, SLOT_MASK, SLOTS } from './sprite-layout.js';

const eachSlot = (line: (slot: number) => string): string =>
  Array.from({ length: SLOTS }, (_, slot) => line(slot)).join('\n');

/**
 * One indexed draw reads each quad's record from a storage buffer, which is many times faster than
 * instancing a quad on some GPUs. Samples are held half a texel inside the source (`bounds`), so
 * that they cannot take in its neighbours. Whatever includes it adds `spriteVertex` and `sourceAt`.
 */
export const spriteLibraryWgsl = /* wgsl */ `
override manyTextures: bool;
override converts: bool;
override minifies: bool;

struct View { transform: mat4x4f, toClip: vec2f, linear: f32, premultiply: f32 }
struct Pose { position: vec2f, rotation: f32, style: u32 }
struct Detail { size: vec2f, depth: f32, color: u32 }
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) @interpolate(flat, either) bounds: vec4f,
  @location(2) @interpolate(flat, either) color: vec4f,
  @location(3) @interpolate(flat, either) style: u32,
}

@group(0) @binding(0) var<storage> poses: array<Pose>;
@group(0) @binding(1) var<storage> details: array<Detail>;
@group(0) @binding(2) var<storage> table: array<vec4u>;
@group(0) @binding(3) var<uniform> view: View;
${eachSlot((slot) => `@group(1) @binding(${slot}) var texture${slot}: texture_2d<f32>;`)}
@group(1) @binding(${SLOTS}) var filtering: sampler;

${srgbWgsl}
fn rowAt(row: u32) -> vec4f { return bitcast<vec4f>(table[row]); }

fn varyingsAt(place: vec2f, detail: Detail, uv: vec2f, bounds: vec4f, style: u32) -> Varyings {
  let pixel = view.transform * vec4f(place, saturate(detail.depth), 1);
  var tint = unpack4x8unorm(detail.color).bgra;
  if converts && view.linear > 0 { tint = vec4f(toLinear(tint.rgb), tint.a); }
  return Varyings(
    vec4f(pixel.x * view.toClip.x - pixel.w, pixel.w - pixel.y * view.toClip.y, pixel.zw),
    uv,
    bounds,
    vec4f(tint.rgb * mix(1, tint.a, view.premultiply), tint.a),
    style,
  );
}

fn spriteCorner(index: u32, flips: u32) -> Varyings {
  let pose = poses[index >> 2];
  let source = rowAt(pose.style >> ${ROW_SHIFT});
  let frame = rowAt((pose.style >> ${ROW_SHIFT}) + 1);
  var detail = Detail(source.zw, 0, ~0u);
  if (pose.style & ${DETAILED}) != 0 { detail = details[index >> 2]; }

  let corner = vec2f(vec2u(index, index >> 1) & vec2u(1));
  let offset = (corner - frame.xy) * detail.size;
  let turn = vec2f(cos(pose.rotation), sin(pose.rotation));
  let flipped = (vec2u(pose.style & flips) & vec2u(${FLIP_X}, ${FLIP_Y})) != vec2u();
  let centre = source.xy + source.zw / 2;
  let reach = max(abs(source.zw) - 1, vec2f()) / 2;
  return varyingsAt(
    pose.position + turn * offset.x + vec2f(-turn.y, turn.x) * offset.y,
    detail,
    (source.xy + source.zw * select(corner, 1 - corner, flipped)) * frame.zw,
    vec4f(centre - reach, centre + reach) * frame.zwzw,
    pose.style,
  );
}

fn sample(texture: texture_2d<f32>, uv: vec2f, dx: vec2f, dy: vec2f) -> vec4f {
  if minifies { return textureSampleGrad(texture, filtering, uv, dx, dy); }
  return textureSampleLevel(texture, filtering, uv, 0);
}

fn texelAt(in: Varyings, place: vec2f, dx: vec2f, dy: vec2f) -> vec4f {
  let uv = clamp(place, in.bounds.xy, in.bounds.zw);
  var texel: vec4f;
  if manyTextures {
    switch in.style & ${SLOT_MASK} {
      ${eachSlot((slot) => `case ${slot || 'default'} { texel = sample(texture${slot}, uv, dx, dy); }`)}
    }
  } else {
    texel = sample(texture0, uv, dx, dy);
  }
  if converts && (in.style & ${CONVERT}) != 0 && texel.a > 0 {
    let straight = saturate(texel.rgb / texel.a);
    texel = vec4f(select(toSrgb(straight), toLinear(straight), view.linear > 0) * texel.a, texel.a);
  }
  return texel;
}

@fragment fn fragment(in: Varyings) -> @location(0) vec4f { return sourceAt(in, in.uv); }
`;

export const spriteWgsl = /* wgsl */ `${spriteLibraryWgsl}
@vertex fn spriteVertex(@builtin(vertex_index) index: u32) -> Varyings { return spriteCorner(index, ~0u); }
fn sourceAt(in: Varyings, place: vec2f) -> vec4f { return texelAt(in, place, dpdx(in.uv), dpdy(in.uv)) * in.color; }
`;
