// For the whole picture. sourceAt() reads what has been drawn so far.

// An override is a variant: each value is compiled apart, so the unused branch costs nothing.
override halftone = false;
var<uniform> fringe: f32;

fn inDots(color: vec3f, pixel: vec2f) -> vec3f {
  let grid = vec2f(pixel.x + pixel.y, pixel.x - pixel.y) * 70 / sourceSize().y;
  let fromCentre = length(fract(grid) - 0.5);
  let brightness = max(max(color.r, color.g), max(color.b, 0.001));
  return color / brightness * saturate((brightness * 0.62 - fromCentre) * 8);
}

@fragment fn lens(in: Varyings) -> @location(0) vec4f {
  let outward = in.uv - 0.5;
  let shift = outward * dot(outward, outward) * fringe;
  var color = vec3f(sourceAt(in, in.uv + shift).r, sourceColor(in).g, sourceAt(in, in.uv - shift).b);
  if halftone { color = inDots(color, in.position.xy); }
  return vec4f(color * (1 - 1.3 * dot(outward, outward)), 1);
}
