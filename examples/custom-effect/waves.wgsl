// For meshes. Mortise supplies Attributes, Varyings, Surface and the functions not declared here.

var<uniform> time: f32;
var<uniform> swell: f32;

struct Pillar {
  @builtin(position) position: vec4f,
  @location(0) world: vec3f,
  @location(1) normal: vec3f,
  @location(2) color: vec3f,
  @location(3) crest: f32,
}

// Every pillar is in one draw. Each finds its own place from its instance number.
@vertex fn rise(in: Attributes) -> Pillar {
  let centre = worldMatrix(in.instance)[3].xz;
  let wave = 0.7 * sin(length(centre) * 0.95 - time * 1.6) + 0.3 * sin(centre.x * 0.6 + time);
  let v = worldVertex(in);
  let world = v.position + vec3f(0, wave * swell, 0);
  let crest = wave * 0.5 + 0.5;
  let deep = mix(vec3f(0.03, 0.02, 0.3), vec3f(0, 0.45, 0.7), smoothstep(0.1, 0.55, crest));
  let color = mix(deep, vec3f(1, 0.3, 0.08), smoothstep(0.6, 0.95, crest));
  return Pillar(toClip(world), world, v.normal, color, crest);
}

// shade() gives the scene's lights, shadows and environment, as PbrEffect has them.
@fragment fn lit(in: Pillar) -> @location(0) vec4f {
  let surface = Surface(in.world, normalize(in.normal), in.color, 0.2, 0.35, 1);
  return outputLight(shade(surface), 1);
}

@fragment fn toon(in: Pillar) -> @location(0) vec4f {
  let light = dot(normalize(in.normal), normalize(vec3f(-0.5, 0.8, 0.3)));
  let band = floor(in.crest * 4) / 3;
  let ink = mix(vec3f(0.25, 0.03, 0.35), vec3f(1, 0.75, 0.15), band * band);
  return outputLight(ink * (0.2 + 0.3 * step(0.1, light) + 0.5 * step(0.7, light)), 1);
}

@fragment fn hologram(in: Pillar) -> @location(0) vec4f {
  let lines = smoothstep(0.6, 1, sin(in.world.y * 24 - time * 4));
  let top = step(0.5, in.normal.y) * in.crest * in.crest;
  let glow = outputLight(vec3f(0.05, 0.6, 1) * (0.004 + 0.05 * lines + top), 1);
  // With no alpha it only adds light, and hides nothing behind it.
  return vec4f(glow.rgb, 0);
}
