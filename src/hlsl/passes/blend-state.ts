import type { CompiledState } from '../compiled-effect.js';
import { unsupported } from '../unsupported.js';
import { BLEND_FACTORS, BLEND_OPERATIONS, CHANNELS, type BlendFactor } from './state-choices.js';
import type { StateReader } from './state-reader.js';

const OPPOSITES: Partial<Record<BlendFactor, readonly GPUBlendFactor[]>> = {
  both: ['src-alpha', 'one-minus-src-alpha'],
  'both-inverse': ['one-minus-src-alpha', 'src-alpha'],
};

/** @param isBlock A Direct3D 10 `BlendState` is whole. A Direct3D 9 pass changes XNA's alpha blend. */
export function blendState(
  states: StateReader,
  isBlock: boolean,
): Pick<CompiledState, 'blend' | 'writeMask'> {
  const enabled = states.flag(isBlock ? 'BlendEnable' : 'AlphaBlendEnable');
  const usual = isBlock ? 'zero' : 'one-minus-src-alpha';
  const color = component(states, '', usual);
  const own = component(states, 'Alpha', usual);
  const alpha = (states.flag('SeparateAlphaBlendEnable') ?? isBlock) ? own : color;
  const blends = enabled ?? (!isBlock && states.hasAny('SrcBlend', 'DestBlend', 'BlendOp'));
  return {
    blend: blends ? { color, alpha } : isBlock || enabled === false ? 'opaque' : undefined,
    writeMask: states.mask(isBlock ? 'RenderTargetWriteMask' : 'ColorWriteEnable', CHANNELS),
  };
}

function component(states: StateReader, suffix: string, usual: GPUBlendFactor): GPUBlendComponent {
  const [source = 'one', destination = usual] = ['SrcBlend', 'DestBlend'].map((name) => {
    const factor = states.choice(name + suffix, BLEND_FACTORS);
    const state = states.get(name + suffix);
    if (state && factor === 'second-color') {
      unsupported(state.place, 'a pass cannot blend with a second colour');
    }
    return factor;
  });
  const operation = states.choice(`BlendOp${suffix}`, BLEND_OPERATIONS) ?? 'add';
  // Direct3D ignores the factors of these, and WebGPU wants them to be one.
  if (operation === 'min' || operation === 'max') {
    return { operation, srcFactor: 'one', dstFactor: 'one' };
  }
  const [srcFactor, dstFactor] = OPPOSITES[source] ?? [
    source,
    OPPOSITES[destination]?.[0] ?? destination,
  ];
  return { operation, srcFactor, dstFactor } as GPUBlendComponent;
}
