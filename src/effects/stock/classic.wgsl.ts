// The parts that XNA's stock effects share. They reckon in sRGB values, as XNA does.

const classicWgsl = /* wgsl */ `
fn baseOf(v: Vertex) -> vec4f {
  return vec4f(select(vec3f(1), v.color.rgb, vertexColorEnabled), select(1, v.color.a, vertexColorEnabled && !ignoresAlpha)) * v.tint;
}

fn fogAt(world: vec3f) -> f32 {
  if !fogEnabled { return 0; }
  let span = material.fogEnd - material.fogStart;
  if span == 0 { return 1; }
  return saturate((viewDepth(world) - material.fogStart) / span);
}

fn inSrgb(texel: vec4f, isLinear: bool) -> vec4f {
  if isLinear { return premultipliedToSrgb(texel); }
  return texel;
}

fn mainTexel(uv: vec2f) -> vec4f {
  if !textureIsSet { return vec4f(1); }
  let texel = textureSample(texture, textureSampler, uv);
  return inSrgb(vec4f(texel.rgb, select(texel.a, 1, ignoresAlpha)), textureIsLinear);
}

fn finish(rgb: vec3f, alpha: f32, fog: f32) -> vec4f {
  if !fogEnabled { return outputSrgb(vec4f(rgb, alpha)); }
  return outputSrgb(vec4f(mix(rgb, material.fogColor * alpha, fog), alpha));
}
`;

export const unlitWgsl = /* wgsl */ `${classicWgsl}
struct Shaded {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uvs: vec4f,
  @location(2) fog: f32,
}

@vertex fn vertex(in: Attributes) -> Shaded {
  let v = worldVertex(in);
  let color = baseOf(v) * vec4f(material.diffuseColor, 1) * material.alpha;
  return Shaded(toClip(v.position), color, vec4f(v.uv0, v.uv1), fogAt(v.position));
}
`;

const light = (index: number): string =>
  ['Enabled', 'Direction', 'DiffuseColor', 'SpecularColor']
    .map((part) => `material.light${index}${part}`)
    .join(', ');

/** The effect declares `lightingEnabled`, `perPixelLighting` and `specularPower()`. */
export const litWgsl = /* wgsl */ `${classicWgsl}
override moreLights: bool;
override glints: bool;
struct Lit { diffuse: vec3f, specular: vec3f }

fn addLight(sum: Lit, normal: vec3f, toEye: vec3f, enabled: f32, direction: vec3f, diffuse: vec3f, specular: vec3f) -> Lit {
  var total = sum;
  if enabled != 0 {
    let facing = dot(-direction, normal);
    total.diffuse += max(facing, 0) * diffuse;
    if glints && facing >= 0 {
      let glint = dot(normalize(toEye - direction), normal);
      total.specular += select(0, pow(glint, specularPower()), glint > 0) * specular;
    }
  }
  return total;
}

fn lightAt(world: vec3f, normal: vec3f) -> Lit {
  if !lightingEnabled { return Lit(material.diffuseColor + material.emissiveColor, vec3f()); }
  let toEye = normalize(camera.position - world);
  var sum = Lit(material.ambientLightColor, vec3f());
  sum = addLight(sum, normal, toEye, ${light(0)});
  if moreLights {
    sum = addLight(sum, normal, toEye, ${light(1)});
    sum = addLight(sum, normal, toEye, ${light(2)});
  }
  return Lit(sum.diffuse * material.diffuseColor + material.emissiveColor, sum.specular);
}

fn normalOf(v: Vertex, in: Attributes) -> vec3f {
  if !biasedNormals { return v.normal; }
  var stored = storedVertex(in);
  stored.normal = stored.normal * 2 - 1;
  return worldNormal(in.instance, deformed(in, stored).normal);
}
`;
