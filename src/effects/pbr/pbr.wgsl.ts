export const PBR_MAPS = [
  'baseColorMap',
  'metallicRoughnessMap',
  'normalMap',
  'occlusionMap',
  'emissiveMap',
] as const;

const readers = PBR_MAPS.map(
  (map) => /* wgsl */ `
fn ${map}Uv(in: Shaded) -> vec2f {
  return material.${map}Transform * vec3f(select(in.uvs.xy, in.uvs.zw, ${map}UvSet == 1), 1);
}

fn ${map}Texel(in: Shaded) -> vec4f {
  if !${map}IsSet { return vec4f(1); }
  return textureSample(${map}, ${map}Sampler, ${map}Uv(in));
}`,
);

/**
 * glTF's material. The lighting itself is the library's `shade`, which user effects may call too.
 * Where the normal turns fast from pixel to pixel, a mirror would sparkle, so it is roughened.
 */
export const pbrWgsl = /* wgsl */ `${readers.join('')}
override masked = false;
override blended = false;

struct Shaded {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uvs: vec4f,
  @location(2) world: vec3f,
  @location(3) normal: vec3f,
  @location(4) tangent: vec4f,
}

@vertex fn vertex(in: Attributes) -> Shaded {
  let v = worldVertex(in);
  let color = vec4f(material.baseColor * toLinear(v.tint.rgb), material.alpha) * v.color;
  return Shaded(toClip(v.position), color, vec4f(v.uv0, v.uv1), v.position, v.normal, v.tangent);
}

fn baseOf(in: Shaded) -> vec4f {
  var texel = baseColorMapTexel(in);
  if masked || blended { texel = vec4f(texel.rgb / max(texel.a, 1e-4), texel.a); }
  if baseColorMapIsSet && !baseColorMapIsLinear { texel = vec4f(toLinear(texel.rgb), texel.a); }
  let color = texel * in.color;
  if masked && color.a < material.alphaCutoff { discard; }
  return vec4f(color.rgb, select(1, color.a, blended));
}

fn glowOf(in: Shaded) -> vec3f {
  var glow = emissiveMapTexel(in).rgb;
  if emissiveMapIsSet && !emissiveMapIsLinear { glow = toLinear(glow); }
  return glow * material.emissive * material.emissiveStrength;
}

fn tangentOf(in: Shaded, normal: vec3f) -> vec4f {
  if hasTangent && hasNormal { return in.tangent; }
  let dx = dpdx(normalMapUv(in));
  let dy = dpdy(normalMapUv(in));
  let along = mat2x3f(dpdx(in.world), dpdy(in.world)) * sign(dx.x * dy.y - dy.x * dx.y);
  let right = unit(along * vec2f(dy.y, -dx.y));
  let up = unit(along * vec2f(dy.x, -dx.x));
  return vec4f(right, select(-1.0, 1.0, dot(cross(normal, right), up) >= 0));
}

fn normalOf(in: Shaded, front: bool) -> vec3f {
  let side = select(-1.0, 1.0, front);
  var normal = unit(in.normal);
  if !hasNormal {
    normal = unit(cross(dpdx(in.world), dpdy(in.world)));
    normal *= select(-side, side, dot(normal, toViewer(in.world)) > 0);
  }
  if normalMapIsSet && (hasFaces || hasTangent) {
    let texel = normalMapTexel(in).rgb;
    var bump = select(texel * 2 - 1, texel, normalMapIsSigned);
    // A map of two channels, as BC5 is, has no blue.
    if texel.b == 0 { bump.z = sqrt(saturate(1 - dot(bump.xy, bump.xy))); }
    bump *= vec3f(material.normalScale, material.normalScale, 1);
    let given = tangentOf(in, normal);
    let tangent = unit(given.xyz - normal * dot(normal, given.xyz));
    normal = unit(mat3x3f(tangent, cross(normal, tangent) * sign(given.w), normal) * bump);
  }
  return normal * side;
}

@fragment fn fragment(in: Shaded, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  let base = baseOf(in);
  if unlit { return outputLinear(vec4f(base.rgb * base.a, base.a)); }
  let glow = glowOf(in);
  if !hasNormal && !hasFaces { return outputLinear(vec4f((base.rgb + glow) * base.a, base.a)); }

  let packed = metallicRoughnessMapTexel(in);
  let occlusion = 1 + material.occlusionStrength * (occlusionMapTexel(in).r - 1);
  let normal = normalOf(in, front);
  let roughness = max(material.roughness * packed.g, min(length(fwidth(normal)) * 1.5, 0.25));
  let surface = Surface(in.world, normal, base.rgb, material.metallic * packed.b, roughness, occlusion);
  return outputLight(shade(surface) + glow, base.a);
}

@fragment fn cutout(in: Shaded) { _ = baseOf(in); }
`;
