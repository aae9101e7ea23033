/** Filters by hand where the sampler cannot: across a pattern's seam, and a field under point sampling. */
export const tapsWgsl = /* wgsl */ `
struct Taps { near: vec2f, far: vec2f, share: vec2f }

fn patternTaps(row: u32, place: vec2f) -> Taps {
  let source = rowAt(row);
  let texelSize = rowAt(row + 1).zw;
  let at = fract(place / texelSize / source.zw) * source.zw;
  let near = clamp(at, vec2f(0.5), source.zw - 0.5);
  let share = abs(at - near) * rowAt(row + 2).w;
  let far = select(near, source.zw - near, share > vec2f());
  return Taps((source.xy + near) * texelSize, (source.xy + far) * texelSize, share);
}

fn fieldTaps(row: u32, place: vec2f) -> Taps {
  let texelSize = rowAt(row + 1).zw;
  let at = place / texelSize - 0.5;
  return Taps((floor(at) + 0.5) * texelSize, (floor(at) + 1.5) * texelSize, fract(at));
}

fn blendTaps(in: Varyings, taps: Taps, dx: vec2f, dy: vec2f) -> vec4f {
  var sum = vec4f();
  for (var tap = 0u; tap < 4; tap++) {
    let far = (vec2u(tap) & vec2u(1, 2)) != vec2u();
    let share = select(1 - taps.share, taps.share, far);
    if share.x * share.y > 0 { sum += texelAt(in, select(taps.near, taps.far, far), dx, dy) * share.x * share.y; }
  }
  return sum;
}

fn fieldCover(row: u32, texel: vec3f, pixel: vec2f) -> f32 {
  let median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  let range = rowAt(row + 2).x * dot(rowAt(row + 1).zw / pixel, vec2f(0.5));
  return saturate((median - 0.5) * max(range, 1) + 0.5);
}
`;
