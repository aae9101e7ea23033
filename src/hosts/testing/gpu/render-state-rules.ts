import type { DeviceState } from './device-state.js';
import { fail, requireBetween } from './misuse.js';
import { checkTargetLimits, type TargetLayout } from './target-layout.js';
import { formatInfo } from './texture-formats.js';

/** Checks the fixed-function state of a render pipeline, and gives what it draws into. */
export function resolveTargets(
  owner: DeviceState,
  { primitive = {}, multisample = {}, depthStencil, fragment }: GPURenderPipelineDescriptor,
): TargetLayout {
  const { topology = 'triangle-list' } = primitive;
  if (primitive.stripIndexFormat && !topology.endsWith('strip')) {
    fail(`a ${topology} cannot have a stripIndexFormat`);
  }
  if (primitive.unclippedDepth && !owner.features.has('depth-clip-control')) {
    fail('unclippedDepth needs the feature "depth-clip-control"');
  }

  const { count: samples = 1 } = multisample;
  if (samples !== 1 && samples !== 4) fail(`the sample count (${samples}) is not 1 or 4`);
  if (multisample.alphaToCoverageEnabled && samples === 1) {
    fail('alphaToCoverageEnabled needs multisampling');
  }

  const colors = Array.from(fragment?.targets ?? [], (target) => {
    if (target) checkColorTarget(owner, target);
    return target?.format;
  });
  if (depthStencil) checkDepthStencil(owner, depthStencil, topology);
  else if (!colors.some(Boolean)) fail('there is no colour target and no depthStencil');
  const layout = { colors, depthStencil: depthStencil?.format, samples };
  checkTargetLimits(owner, layout);
  return layout;
}

export function writesStencil(state: GPUDepthStencilState): boolean {
  const operations = [state.stencilFront, state.stencilBack].flatMap((face) => [
    face?.failOp,
    face?.depthFailOp,
    face?.passOp,
  ]);
  return state.stencilWriteMask !== 0 && operations.some((it) => it && it !== 'keep');
}

function checkColorTarget(owner: DeviceState, target: GPUColorTargetState): void {
  const { format, blend, writeMask = 0xf } = target;
  const info = formatInfo(format, owner.features);
  if (!info.renderable || info.aspects[0] !== 'color') fail(`${format} is no colour target`);
  requireBetween('writeMask', writeMask, 0, 0xf);
  if (!blend) return;
  if (!info.blendable) fail(`${format} cannot be blended`);
  for (const { operation, srcFactor = 'one', dstFactor = 'zero' } of [blend.color, blend.alpha]) {
    const takesNoFactors = operation === 'min' || operation === 'max';
    if (takesNoFactors && (srcFactor !== 'one' || dstFactor !== 'one')) {
      fail(`both factors of the blend operation ${operation} must be one`);
    }
    if ((srcFactor + dstFactor).includes('src1') && !owner.features.has('dual-source-blending')) {
      fail('src1 factors need the feature "dual-source-blending"');
    }
  }
}

function checkDepthStencil(
  owner: DeviceState,
  state: GPUDepthStencilState,
  topology: GPUPrimitiveTopology,
): void {
  const { format, depthWriteEnabled, depthCompare } = state;
  const { aspects } = formatInfo(format, owner.features);
  const compares = (it?: GPUCompareFunction): boolean => it !== undefined && it !== 'always';
  if (aspects[0] === 'color') fail(`${format} is no depth or stencil format`);
  if (aspects.includes('depth')) {
    if (depthWriteEnabled === undefined) fail(`${format} needs depthWriteEnabled`);
    if (depthWriteEnabled && !depthCompare) fail('writing depth needs depthCompare');
  } else if (depthWriteEnabled || compares(depthCompare)) {
    fail(`${format} has no depth to test or write`);
  }
  const testsStencil =
    compares(state.stencilFront?.compare) || compares(state.stencilBack?.compare);
  if (!aspects.includes('stencil') && (testsStencil || writesStencil(state))) {
    fail(`${format} has no stencil to test or write`);
  }
  const biased = [state.depthBias, state.depthBiasSlopeScale, state.depthBiasClamp].some(Boolean);
  if (biased && !topology.startsWith('triangle')) fail(`a ${topology} cannot have a depth bias`);
}
