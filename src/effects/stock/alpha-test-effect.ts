import { classicEffect, ClassicEffect } from './classic-effect.js';
import { unlitWgsl } from './classic.wgsl.js';
import type { StockOptions } from './stock-material.js';

const TESTS = {
  greater: 'over >= HALF_STEP',
  'greater-equal': 'over >= -HALF_STEP',
  less: 'over < -HALF_STEP',
  'less-equal': 'over < HALF_STEP',
  equal: 'abs(over) < HALF_STEP',
  'not-equal': 'abs(over) >= HALF_STEP',
  always: 'true',
  never: 'false',
} satisfies Record<GPUCompareFunction, string>;

const wgsl = /* wgsl */ `${unlitWgsl}
const HALF_STEP = 0.5 / 255;

fn tested(in: Shaded) -> vec4f {
  let color = mainTexel(in.uvs.xy) * in.color;
  let over = color.a - material.referenceAlpha / 255;
  var passes = array((${Object.values(TESTS).join('), (')}));
  if !passes[alphaFunction] { discard; }
  return color;
}

@fragment fn fragment(in: Shaded) -> @location(0) vec4f {
  let color = tested(in);
  return finish(color.rgb, color.a, in.fog);
}

@fragment fn cutout(in: Shaded) { _ = tested(in); }
`;

const effect = classicEffect(
  'AlphaTestEffect',
  { referenceAlpha: 0, alphaFunction: { choices: Object.keys(TESTS) } },
  wgsl,
  { cutout: 'cutout' },
);

/**
 * Unlit, and drops the pixels whose alpha fails a comparison.
 *
 * @example
 * new AlphaTestEffect({ texture: leaves, referenceAlpha: 128 });
 */
export class AlphaTestEffect extends ClassicEffect {
  /** How a pixel's alpha must compare with the reference: `'greater'` at first. */
  declare alphaFunction: GPUCompareFunction;
  /** From 0 to 255. */
  declare referenceAlpha: number;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<AlphaTestEffect> = {}) {
    super(effect);
    this.configure(options);
  }
}
