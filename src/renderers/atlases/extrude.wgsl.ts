/**
 * Copies pictures to the same places on a page, each as a quad that reaches past its edges and
 * repeats them. `places` holds the quad and then the picture, each as two corners.
 */
export const extrudeWgsl = /* wgsl */ `
override premultiply: bool;
@group(0) @binding(0) var straight: texture_2d<f32>;
@group(0) @binding(1) var<storage> places: array<vec4f>;

struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) picture: vec4f,
}

@vertex fn vertex(@builtin(vertex_index) index: u32, @builtin(instance_index) quad: u32) -> Varyings {
  let corners = places[quad * 2];
  let texel = select(corners.xy, corners.zw, (vec2u(index) & vec2u(1, 2)) != vec2u());
  let share = texel / vec2f(textureDimensions(straight));
  return Varyings(vec4f(share.x * 2 - 1, 1 - share.y * 2, 0, 1), places[quad * 2 + 1]);
}

@fragment fn fragment(in: Varyings) -> @location(0) vec4f {
  let texel = clamp(in.position.xy, in.picture.xy + 0.5, in.picture.zw - 0.5);
  let color = textureLoad(straight, vec2u(texel), 0);
  return select(color, vec4f(color.rgb * color.a, color.a), premultiply);
}
`;
