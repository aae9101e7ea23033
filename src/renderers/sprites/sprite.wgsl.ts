import { CONVERT, FLIP_X, FLIP_Y, ROW_SHIFT, SLOT_MASK, SLOTS } from './sprite-layout.js';

const eachSlot = (line: (slot: number) => string): string =>
  Array.from({ length: SLOTS }, (_, slot) => line(slot)).join('\n');

/**
 * One indexed draw reads each quad's record from a storage buffer, which is many times faster than
 * instancing a quad on some GPUs. The instance index is free, so it names the batch's view.
 */
export const spriteWgsl = /* wgsl */ `
override manyTextures: bool;
override converts: bool;

struct Sprite { position: vec2f, rotation: f32, depth: f32, size: vec2f, color: u32, style: u32 }
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) @interpolate(flat, either) color: vec4f,
  @location(2) @interpolate(flat, either) bounds: vec4f,
  @location(3) @interpolate(flat, either) style: u32,
}

@group(0) @binding(0) var<storage> sprites: array<Sprite>;
@group(0) @binding(1) var<storage> table: array<vec4f>;
${eachSlot((slot) => `@group(1) @binding(${slot}) var texture${slot}: texture_2d<f32>;`)}
@group(1) @binding(${SLOTS}) var filtering: sampler;

const TO_LINEAR = ${1 << ROW_SHIFT}u;

fn toLinear(c: vec3f) -> vec3f {
  return select(pow((c + 0.055) / 1.055, vec3f(2.4)), c / 12.92, c <= vec3f(0.04045));
}

fn toSrgb(c: vec3f) -> vec3f {
  return select(1.055 * pow(c, vec3f(1 / 2.4)) - 0.055, c * 12.92, c <= vec3f(0.0031308));
}

@vertex fn vertex(@builtin(vertex_index) index: u32, @builtin(instance_index) view: u32) -> Varyings {
  let sprite = sprites[index >> 2];
  let source = table[sprite.style >> ${ROW_SHIFT}];
  let detail = table[(sprite.style >> ${ROW_SHIFT}) + 1];
  let transform = mat4x4f(table[view], table[view + 1], table[view + 2], table[view + 3]);
  let output = table[view + 4];
  let corner = vec2f(vec2u(index, index >> 1) & vec2u(1));
  var out: Varyings;

  let offset = (corner - detail.xy) * sprite.size;
  let turn = vec2f(cos(sprite.rotation), sin(sprite.rotation));
  let place = sprite.position + turn * offset.x + vec2f(-turn.y, turn.x) * offset.y;
  let pixel = transform * vec4f(place, saturate(sprite.depth), 1);
  out.position = vec4f(pixel.x * output.x - pixel.w, pixel.w - pixel.y * output.y, pixel.zw);

  let flipped = (vec2u(sprite.style) & vec2u(${FLIP_X}, ${FLIP_Y})) != vec2u();
  out.uv = source.xy + source.zw * select(corner, 1 - corner, flipped);
  // Held half a texel inside the source, a sample cannot take in its neighbours.
  let centre = source.xy + source.zw / 2;
  let reach = max(abs(source.zw) / 2 - detail.zw, vec2f());
  out.bounds = vec4f(centre - reach, centre + reach);

  var tint = unpack4x8unorm(sprite.color).bgra;
  out.style = sprite.style % TO_LINEAR;
  if converts && output.z > 0 {
    tint = vec4f(toLinear(tint.rgb), tint.a);
    out.style |= TO_LINEAR;
  }
  out.color = vec4f(tint.rgb * mix(1, tint.a, output.w), tint.a);
  return out;
}

@fragment fn fragment(in: Varyings) -> @location(0) vec4f {
  let uv = clamp(in.uv, in.bounds.xy, in.bounds.zw);
  let dx = dpdx(in.uv);
  let dy = dpdy(in.uv);
  var texel: vec4f;
  if manyTextures {
    switch in.style & ${SLOT_MASK} {
      ${eachSlot((slot) => `case ${slot || 'default'} { texel = textureSampleGrad(texture${slot}, filtering, uv, dx, dy); }`)}
    }
  } else {
    texel = textureSampleGrad(texture0, filtering, uv, dx, dy);
  }
  if converts && (in.style & ${CONVERT}) != 0 && texel.a > 0 {
    let straight = max(texel.rgb / texel.a, vec3f());
    let converted = select(toSrgb(saturate(straight)), toLinear(straight), in.style >= TO_LINEAR);
    texel = vec4f(converted * texel.a, texel.a);
  }
  return texel * in.color;
}
`;
