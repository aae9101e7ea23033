/**
 * Fills a target from a texture: either premultiplying it, or halving it for the next mip with a box
 * filter. On an odd side the box covers parts of three texels, each weighed by its share.
 */
export const blitWgsl = /* wgsl */ `
override premultiply: bool;
@group(0) @binding(0) var source: texture_2d<f32>;

@vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1, 0, 1);
}

@fragment fn fragment(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let texel = vec2u(position.xy);
  if premultiply {
    let color = textureLoad(source, texel, 0);
    return vec4f(color.rgb * color.a, color.a);
  }
  let size = textureDimensions(source);
  let ratio = vec2f(size) / vec2f(max(size / 2, vec2u(1)));
  let start = vec2f(texel) * ratio;
  var sum = vec4f();
  for (var tap = 0u; tap < 9; tap++) {
    let at = texel * 2 + vec2u(tap % 3, tap / 3);
    let share = saturate(min(vec2f(at + 1), start + ratio) - max(vec2f(at), start));
    sum += textureLoad(source, min(at, size - 1), 0) * share.x * share.y;
  }
  return sum / (ratio.x * ratio.y);
}
`;
