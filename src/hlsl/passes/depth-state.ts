import type { CompiledState } from '../compiled-effect.js';
import { COMPARISONS, STENCIL_OPERATIONS } from './state-choices.js';
import type { StateReader } from './state-reader.js';

type Depth = Exclude<CompiledState['depth'], string | undefined>;

/** Direct3D 9 gives its bias in depth, and WebGPU in the steps of a 24-bit buffer. */
const DEPTH_STEPS = 2 ** 24;

/** From a Direct3D 10 `DepthStencilState`, or the states of a Direct3D 9 pass. Undefined if they say nothing. */
export function depthState(
  states: StateReader,
  isBlock: boolean,
  bias: Depth | undefined,
): CompiledState['depth'] {
  const enabled = states.flag(isBlock ? 'DepthEnable' : 'ZEnable');
  const writes = states.flag(isBlock ? 'DepthWriteMask' : 'ZWriteEnable');
  const compare = states.choice(isBlock ? 'DepthFunc' : 'ZFunc', COMPARISONS);
  const stencil = stencilState(states, isBlock);
  if (!isBlock && [enabled, writes, compare, stencil, bias].every((one) => one === undefined)) {
    return undefined;
  }
  if (enabled === false) {
    return stencil ? { depthCompare: 'always', depthWriteEnabled: false, ...stencil } : 'none';
  }
  const depthCompare = compare ?? (isBlock ? 'less' : 'less-equal');
  return { depthCompare, depthWriteEnabled: writes ?? true, ...bias, ...stencil };
}

export function depthBias(states: StateReader, isBlock: boolean): Depth | undefined {
  const depthBias = Math.round((states.number('DepthBias') ?? 0) * (isBlock ? 1 : DEPTH_STEPS));
  const depthBiasSlopeScale =
    states.number(isBlock ? 'SlopeScaledDepthBias' : 'SlopeScaleDepthBias') ?? 0;
  const depthBiasClamp = states.number('DepthBiasClamp') ?? 0;
  return depthBias || depthBiasSlopeScale
    ? { depthBias, depthBiasSlopeScale, depthBiasClamp }
    : undefined;
}

function stencilState(states: StateReader, isBlock: boolean): Depth | undefined {
  const face = (prefix: string): GPUStencilFaceState => ({
    compare: states.choice(`${prefix}StencilFunc`, COMPARISONS),
    failOp: states.choice(`${prefix}StencilFail`, STENCIL_OPERATIONS),
    depthFailOp: states.choice(
      `${prefix}Stencil${isBlock ? 'Depth' : 'Z'}Fail`,
      STENCIL_OPERATIONS,
    ),
    passOp: states.choice(`${prefix}StencilPass`, STENCIL_OPERATIONS),
  });
  const [stencilFront, back] = (isBlock ? ['FrontFace', 'BackFace'] : ['', 'CCW_']).map(face);
  const stencil = {
    stencilFront,
    stencilBack: (states.flag('TwoSidedStencilMode') ?? isBlock) ? back : stencilFront,
    stencilReadMask: (states.number(isBlock ? 'StencilReadMask' : 'StencilMask') ?? 255) & 255,
    stencilWriteMask: (states.number('StencilWriteMask') ?? 255) & 255,
  };
  return states.flag('StencilEnable') ? stencil : undefined;
}
