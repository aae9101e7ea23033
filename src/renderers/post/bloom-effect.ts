import { ShaderMaterial } from '../../effects/shader-material.js';
import { stockEffect, TEXTURE } from '../../effects/stock/stock-effect.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { FullScreen } from '../../interfaces/full-screen.js';
import type { Bloom, PostEffect } from '../../interfaces/post-effect.js';
import type { Texture } from '../../interfaces/texture.js';
import { LIGHT_FORMAT } from './post-chain.js';

const MOST_LEVELS = 6;

// The filters are those of Bjørge, "Bandwidth-Efficient Rendering", 2015. The first step reads
// texels one by one: blended before the threshold, a small light would flicker as it moved.
const wgsl = /* wgsl */ `
fn bright(c: vec3f) -> vec3f {
  let light = clamp(c, vec3f(), vec3f(1000));
  let peak = max(light.r, max(light.g, light.b));
  let excess = max(peak - material.threshold, 0);
  let onset = saturate(excess / max(material.threshold / 4, 1e-5));
  return light * (excess * onset * (2 - onset) / max(peak, 1e-5));
}

fn tap(in: Varyings, x: f32, y: f32) -> vec3f {
  let c = sourceAt(in, in.uv + vec2f(x, y) / sourceSize()).rgb;
  if first { return bright(c); }
  return c;
}

fn corners(in: Varyings, d: f32) -> vec3f {
  return tap(in, -d, -d) + tap(in, d, -d) + tap(in, -d, d) + tap(in, d, d);
}

@fragment fn down(in: Varyings) -> @location(0) vec4f {
  if first { return vec4f(corners(in, 0.5) / 4, 0); }
  return vec4f((tap(in, 0, 0) * 4 + corners(in, 1)) / 8, 0);
}

@fragment fn up(in: Varyings) -> @location(0) vec4f {
  let sides = tap(in, -1, 0) + tap(in, 1, 0) + tap(in, 0, -1) + tap(in, 0, 1);
  return vec4f((sides + corners(in, 0.5) * 2) / 12, 0);
}

@fragment fn add(in: Varyings) -> @location(0) vec4f {
  return sourceColor(in) + vec4f(textureSample(glow, glowSampler, in.uv).rgb * material.gain, 0);
}
`;

const effect = stockEffect({
  name: 'bloom',
  wgsl,
  parameters: { threshold: 1, gain: 0, glow: TEXTURE, first: false },
  techniques: {
    // Fixed, so that the pipeline that is prepared before there is a glow is the one that is used.
    add: [{ fragment: 'add', state: { constants: { glowIsSet: 1, glowIsLinear: 1 } } }],
    first: [{ fragment: 'down', state: { constants: { first: 1 } } }],
    down: [{ fragment: 'down' }],
    up: [{ fragment: 'up', state: { blend: 'premultipliedAdditive' } }],
  },
});

const step = (technique: string): ShaderMaterial =>
  Object.assign(new ShaderMaterial(effect, { glowSampler: 'linearClamp' }), { technique });

/** Blurs the bright light down a pyramid, sums the levels on the way up, and adds that. */
export class BloomEffect implements Bloom, PostEffect {
  enabled = true;
  threshold = 1;
  intensity = 0.5;
  readonly stage = 'light';
  readonly material = step('add');
  private readonly first = step('first');
  private readonly down = step('down');
  private readonly up = step('up');
  private readonly levels: (DrawTarget & Texture)[] = [];

  constructor(private readonly screen: FullScreen) {}

  beforeDraw(source: Texture): void {
    const { screen, levels } = this;
    this.first.set('threshold', this.threshold);
    let count = 0;
    for (
      let from = source;
      count === 0 || (count < MOST_LEVELS && Math.min(from.width, from.height) > 4);
      count++
    ) {
      levels[count] = screen.borrow((from.width + 1) >> 1, (from.height + 1) >> 1, LIGHT_FORMAT);
      screen.draw(count === 0 ? this.first : this.down, from, levels[count]);
      from = levels[count];
    }
    for (let level = count - 1; level > 0; level--) {
      screen.draw(this.up, levels[level], levels[level - 1]);
    }
    this.material.set('glow', levels[0]).set('gain', this.intensity / count);
  }

  prepare(): Promise<unknown> {
    const target = { format: LIGHT_FORMAT, samples: 1, depthFormat: undefined } as const;
    return Promise.all(
      [this.first, this.down, this.up].map((one) => this.screen.prepare(one, target)),
    );
  }
}
