// For sprites. sourceColor() is the sprite's own texel, tinted and premultiplied.

var<uniform> burnt: f32;
var<uniform> emberColor: vec3f;

fn grain(uv: vec2f) -> f32 {
  let p = uv * 22 + 1.5 * sin(uv.yx * 31);
  return 0.1 + 0.1 * sin(p.x) * sin(p.y) + 0.8 * uv.y;
}

@fragment fn dissolve(in: Varyings) -> @location(0) vec4f {
  let color = sourceColor(in);
  let left = grain(in.uv) - burnt;
  let ember = vec4f(emberColor, 1) * color.a;
  return mix(ember, color, smoothstep(0.02, 0.08, left)) * smoothstep(0, 0.015, left);
}
