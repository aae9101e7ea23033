import { litWgsl } from './classic.wgsl.js';

/** Lit per vertex, `second` is the specular light; else `first` and `second` are place and normal. */
export const basicWgsl = /* wgsl */ `${litWgsl}
struct Shaded {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uvFog: vec3f,
  @location(2) first: vec3f,
  @location(3) second: vec3f,
}

fn specularPower() -> f32 { return material.specularPower; }

@vertex fn vertex(in: Attributes) -> Shaded {
  let v = worldVertex(in);
  var out = Shaded(toClip(v.position), baseOf(v) * material.alpha, vec3f(v.uv0, fogAt(v.position)), v.position, normalOf(v, in));
  if !perPixelLighting {
    let lit = lightAt(out.first, out.second);
    // XNA multiplies these at the vertices, which on a coarse mesh differs from doing so at each pixel.
    out.color = vec4f(out.color.rgb * lit.diffuse, out.color.a);
    out.second = lit.specular;
  }
  return out;
}

@fragment fn fragment(in: Shaded) -> @location(0) vec4f {
  var lit = Lit(vec3f(1), in.second);
  if perPixelLighting { lit = lightAt(in.first, normalize(in.second)); }
  let color = mainTexel(in.uvFog.xy) * in.color;
  return finish(color.rgb * lit.diffuse + color.a * material.specularColor * lit.specular, color.a, in.uvFog.z);
}
`;
