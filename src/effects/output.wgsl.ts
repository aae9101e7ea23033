/**
 * Converts premultiplied colour between sRGB and linear light. Whatever includes it declares
 * `targetIsLinear()`, and the functions of `srgbWgsl`. Colour with no alpha is additive light.
 */
export const outputWgsl = /* wgsl */ `
fn premultipliedToLinear(c: vec4f) -> vec4f {
  let alpha = select(1, c.a, c.a > 0);
  return vec4f(toLinear(max(c.rgb / alpha, vec3f())) * alpha, c.a);
}

fn premultipliedToSrgb(c: vec4f) -> vec4f {
  let alpha = select(1, c.a, c.a > 0);
  return vec4f(toSrgb(saturate(c.rgb / alpha)) * alpha, c.a);
}

fn outputSrgb(c: vec4f) -> vec4f {
  if targetIsLinear() { return premultipliedToLinear(c); }
  return c;
}

fn outputLinear(c: vec4f) -> vec4f {
  if targetIsLinear() { return c; }
  return premultipliedToSrgb(c);
}
`;
