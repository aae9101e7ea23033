import type { Texture } from '../../interfaces/texture.js';
import { classicEffect, type Sampler } from './classic-effect.js';
import { litWgsl } from './classic.wgsl.js';
import { LIT_PARAMETERS } from './lit-effect.js';
import { SPECULAR_PARAMETERS, SpecularEffect } from './specular-effect.js';
import { TEXTURE } from './stock-effect.js';
import type { StockOptions } from './stock-material.js';

// Schüler, "Followup: Normal Mapping Without Precomputed Tangents", 2013.
const wgsl = /* wgsl */ `${litWgsl}
const lightingEnabled = true;
fn specularPower() -> f32 { return material.specularPower; }

struct Shaded {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uv: vec2f,
  @location(2) fog: f32,
  @location(3) world: vec3f,
  @location(4) normal: vec3f,
}

@vertex fn vertex(in: Attributes) -> Shaded {
  let v = worldVertex(in);
  return Shaded(toClip(v.position), baseOf(v) * material.alpha, v.uv0, fogAt(v.position), v.position, normalOf(v, in));
}

fn bumped(in: Shaded) -> vec3f {
  let stored = textureSample(normalMap, normalMapSampler, in.uv).rg;
  let xy = select(stored * 2 - 1, stored, normalMapIsSigned);
  let p = dpdx(in.world);
  let q = dpdy(in.world);
  let c = unit(cross(p, q));
  let across = mat2x3f(cross(q, c), cross(c, p));
  let tangent = unit(across * vec2f(dpdx(in.uv.x), dpdy(in.uv.x)));
  let bitangent = unit(across * vec2f(dpdx(in.uv.y), dpdy(in.uv.y)));
  return xy.x * tangent + xy.y * bitangent + sqrt(max(1 - dot(xy, xy), 0)) * normalize(in.normal);
}

@fragment fn fragment(in: Shaded) -> @location(0) vec4f {
  var normal = in.normal;
  if normalMapIsSet { normal = bumped(in); }
  var lit = lightAt(in.world, normalize(normal));
  if specularMapIsSet { lit.specular *= inSrgb(textureSample(specularMap, specularMapSampler, in.uv), specularMapIsLinear).rgb; }
  let color = mainTexel(in.uv) * in.color;
  return finish(color.rgb * lit.diffuse + color.a * material.specularColor * lit.specular, color.a, in.fog);
}
`;

const effect = classicEffect(
  'NormalMapEffect',
  { ...LIT_PARAMETERS, ...SPECULAR_PARAMETERS, normalMap: TEXTURE, specularMap: TEXTURE },
  wgsl,
);

/**
 * Lit for each pixel by a normal map. The mesh needs no tangents.
 *
 * @example
 * new NormalMapEffect({ texture: bricks, normalMap: bumps }).enableDefaultLighting();
 */
export class NormalMapEffect extends SpecularEffect {
  /** Loaded as `data`. Red is along u and green along v, which is down, as DirectX has it. */
  declare normalMap: Texture | undefined;
  declare normalMapSampler: Sampler | undefined;
  /** Scales the specular colour. */
  declare specularMap: Texture | undefined;
  declare specularMapSampler: Sampler | undefined;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<NormalMapEffect> = {}) {
    super(effect);
    this.configure(options);
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return [...super.attributesNeeded(), ...((this.normalMap ?? this.specularMap) ? ['uv0'] : [])];
  }
}
