import { ShaderMaterial } from '../../effects/shader-material.js';
import { CUBE, stockEffect } from '../../effects/stock/stock-effect.js';
import type { Background } from '../../interfaces/draw-target.js';
import type { Environment } from '../../interfaces/environment.js';
import type { Material } from '../../interfaces/material.js';
import type { EnvironmentFilter } from './environment-filter.js';

const wgsl = /* wgsl */ `
struct Sight { @builtin(position) position: vec4f, @location(0) direction: vec3f }

@vertex fn vertex(@builtin(vertex_index) index: u32) -> Sight {
  let p = vec2f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1);
  let lens = camera.projection;
  let inView = vec3f((p - lens[2].xy * lens[2].w) / vec2f(lens[0].x, lens[1].y), lens[2].w);
  let d = select((vec4f(inView, 0) * camera.view).xyz, camera.forward, camera.orthographic != 0);
  let turn = vec2f(cos(material.rotation), sin(material.rotation));
  return Sight(vec4f(p, 1, 1), vec3f(turn.x * d.x - turn.y * d.z, d.y, turn.y * d.x + turn.x * d.z));
}

@fragment fn sky(in: Sight) -> @location(0) vec4f {
  var seen = textureSample(cube, cubeSampler, in.direction).rgb;
  if material.level > 0 { seen = textureSampleLevel(cube, cubeSampler, in.direction, material.level).rgb; }
  if cubeIsLinear { return outputLight(seen * material.intensity, 1); }
  return outputLinear(vec4f(toLinear(seen) * material.intensity * camera.exposure, 1));
}

@fragment fn fill() -> @location(0) vec4f {
  let rgb = unpack4x8unorm(u32(material.color)).bgr;
  return outputSrgb(vec4f(rgb, 1) * material.alpha);
}
`;

const effect = stockEffect({
  name: 'backdrop',
  wgsl,
  parameters: { cube: CUBE, intensity: 1, rotation: 0, level: 0, color: 0, alpha: 1 },
  techniques: {
    sky: [{ fragment: 'sky', state: { depth: 'none', cull: 'none' } }],
    fill: [{ fragment: 'fill', state: { depth: 'none', cull: 'none', blend: 'alphaBlend' } }],
  },
});

/** What lies behind a camera's meshes. */
export class Backdrop {
  readonly #sky = new ShaderMaterial(effect);
  readonly #fill = Object.assign(new ShaderMaterial(effect), { technique: 'fill' });

  constructor(
    private readonly environment: Environment,
    private readonly filter: EnvironmentFilter,
  ) {}

  /** The material for the skybox, or else for the colour, if there is either. */
  materialFor(background: Background | undefined): Material | undefined {
    const { map, skybox, skyboxBlur, intensity, rotation } = this.environment;
    if (!skybox) {
      return (
        background && this.#fill.set('color', background.color).set('alpha', background.alpha ?? 1)
      );
    }
    const filtered = skybox === true ? this.filter.of(map) : undefined;
    const cube = filtered ? (skyboxBlur > 0 ? filtered.specular : filtered.source) : skybox;
    return this.#sky
      .set('cube', cube)
      .set('level', filtered ? skyboxBlur * (filtered.specular.levels - 1) : 0)
      .set('intensity', filtered ? intensity : 1)
      .set('rotation', rotation);
  }
}
