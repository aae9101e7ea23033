import type { EffectHost } from '../../effects/linking/linker.js';
import { outputWgsl } from '../../effects/output.wgsl.js';
import type { EffectDescription } from '../../interfaces/effects.js';
import { SHAPE, SLOT_MASK, SLOTS } from './sprite-layout.js';

const FRAGMENT_HEAD = /@fragment\b[^{]*?([^\s(,)]+)\s*:\s*Varyings\b[^{]*\{/g;

function sourceWgsl(): string {
  const sizes = Array.from(
    { length: SLOTS },
    (_, slot) => `case ${slot || 'default'} { return vec2f(textureDimensions(texture${slot})); }`,
  );
  return /* wgsl */ `
var<private> mortiseSlot: u32;

fn targetIsLinear() -> bool { return view.linear > 0; }
fn sourceColor(in: Varyings) -> vec4f { return sourceAt(in, in.uv); }
fn sourceTint(in: Varyings) -> vec4f { return in.color; }
fn sourceSize() -> vec2f { switch mortiseSlot { ${sizes.join(' ')} } }

fn sourceTexel(in: Varyings, uv: vec2f) -> vec4f {
  var untinted = in;
  untinted.color = vec4f(1);
  // A sprite that is its whole texture has no neighbours to keep out, so the sampler may wrap.
  let isWhole = abs((in.bounds.zw - in.bounds.xy) * sourceSize() + 1 - sourceSize()) < vec2f(0.01);
  if (in.style & ${SHAPE}) == 0 { untinted.bounds = select(in.bounds, vec4f(-1e9, -1e9, 1e9, 1e9), isWhole.xyxy); }
  return sourceAt(untinted, uv);
}
`;
}

/** Links effects for the batches that have that shader. */
export function spriteHost({ name, wgsl, groups = [] }: EffectDescription): EffectHost {
  // An effect may call `sourceAt` in a branch, as it may on a screen. The derivatives only pick a mip.
  const lenient = wgsl.replace('fn sourceAt', '@diagnostic(off, derivative_uniformity) $&');
  return {
    key: name,
    vertex: 'spriteVertex',
    library: lenient + outputWgsl + sourceWgsl(),
    // One draw has many textures, and `sourceSize` has no argument to say which is this sprite's.
    adapt: ({ wgsl: code, used }) =>
      used.has('mortiseSlot')
        ? code.replace(FRAGMENT_HEAD, `$& mortiseSlot = $1.style & ${SLOT_MASK};`)
        : code,
    describe: () => ({ groups }),
  };
}
