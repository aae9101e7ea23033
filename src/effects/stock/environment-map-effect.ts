import type { Rgb } from '../../interfaces/effect-capabilities.js';
import type { Texture } from '../../interfaces/texture.js';
import { classicEffect, type Sampler } from './classic-effect.js';
import { litWgsl } from './classic.wgsl.js';
import { LIT_PARAMETERS, LitEffect } from './lit-effect.js';
import { CUBE } from './stock-effect.js';
import type { StockOptions } from './stock-material.js';

const wgsl = /* wgsl */ `${litWgsl}
const lightingEnabled = true;
fn specularPower() -> f32 { return 1; }

struct Shaded {
  @builtin(position) position: vec4f,
  @location(0) color: vec4f,
  @location(1) uv: vec2f,
  @location(2) fog: f32,
  @location(3) amount: f32,
  @location(4) world: vec3f,
  @location(5) normal: vec3f,
  @location(6) diffuse: vec3f,
  @location(7) reflected: vec3f,
}

fn reflectionAt(world: vec3f, normal: vec3f) -> vec3f {
  return reflect(normalize(world - camera.position), normal);
}

@vertex fn vertex(in: Attributes) -> Shaded {
  let v = worldVertex(in);
  let normal = normalOf(v, in);
  let grazing = max(1 - abs(dot(normalize(camera.position - v.position), normal)), 1e-30);
  return Shaded(
    toClip(v.position),
    baseOf(v) * material.alpha,
    v.uv0,
    fogAt(v.position),
    material.environmentMapAmount * pow(grazing, material.fresnelFactor),
    v.position,
    normal,
    lightAt(v.position, normal).diffuse,
    reflectionAt(v.position, normal),
  );
}

@fragment fn fragment(in: Shaded) -> @location(0) vec4f {
  var diffuse = in.diffuse;
  var reflected = in.reflected;
  if perPixelLighting {
    diffuse = lightAt(in.world, normalize(in.normal)).diffuse;
    reflected = reflectionAt(in.world, normalize(in.normal));
  }
  let color = mainTexel(in.uv) * in.color;
  let seen = inSrgb(textureSample(environmentMap, environmentMapSampler, reflected), environmentMapIsLinear) * color.a;
  return finish(mix(color.rgb * diffuse, seen.rgb, in.amount) + material.environmentMapSpecular * seen.a, color.a, in.fog);
}
`;

const effect = classicEffect(
  'EnvironmentMapEffect',
  {
    ...LIT_PARAMETERS,
    perPixelLighting: false,
    environmentMap: CUBE,
    environmentMapAmount: 1,
    environmentMapSpecular: [0, 0, 0],
    fresnelFactor: 1,
  },
  wgsl,
);

/**
 * Lit, and mirrors a cube map.
 *
 * @example
 * new EnvironmentMapEffect({ environmentMap: sky, fresnelFactor: 0 }).enableDefaultLighting();
 */
export class EnvironmentMapEffect extends LitEffect {
  declare perPixelLighting: boolean;
  /** A cube, from `CubeTextures`. */
  declare environmentMap: Texture | undefined;
  declare environmentMapSampler: Sampler | undefined;
  /** How much of the colour is the reflection. */
  declare environmentMapAmount: number;
  /** Added in proportion to the cube map's alpha. */
  declare environmentMapSpecular: Rgb;
  /** The higher, the more the reflection keeps to the edges. At 0 it is the same everywhere. */
  declare fresnelFactor: number;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<EnvironmentMapEffect> = {}) {
    super(effect);
    this.configure(options);
  }
}
