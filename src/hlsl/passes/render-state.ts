import type { CompiledState } from '../compiled-effect.js';
import { fail } from '../diagnostics.js';
import type { AlphaTest } from '../entries/pixel-entry.js';
import type { Context } from '../language/context.js';
import { colorOf } from '../textures/sampler-state.js';
import { unsupported } from '../unsupported.js';
import { blendState } from './blend-state.js';
import { depthBias, depthState } from './depth-state.js';
import type { PassSettings } from './pass-settings.js';
import { COMPARISONS, CULL_MODES, FILL_MODES } from './state-choices.js';
import { StateReader } from './state-reader.js';

const CULLS = { none: 'none', back: 'clockwise', front: 'counterClockwise' } as const;

/** States that do nothing once a pass has shaders, or that belong to the target or the application. */
const IGNORED = new RegExp(
  `^(${[
    'AB_SampleMask|Ambient|\\w+MaterialSource|Antialiased\\w+|Clipping|ColorVertex|DepthClipEnable|DitherEnable',
    'Fog(Color|Density|End|Start|TableMode|VertexMode)|RangeFogEnable|IndexedVertexBlendEnable|VertexBlend|TweenFactor',
    'LastPixel|Light\\w+|LocalViewer|Material\\w+|Multi[Ss]ample\\w+|NormalizeNormals|PatchSegments|PatchEdgeStyle',
    'PointScale\\w+|PointSize_M\\w+|Scissor\\w+|ShadeMode|SpecularEnable|TextureFactor|Wrap\\d+|\\w*Transform\\w*|FVF',
    '(Color|Alpha)(Op|Arg\\d)|ResultArg|BumpEnv\\w+|Constant|TexCoordIndex|ColorWriteEnable\\d|DebugMonitorToken',
  ].join('|')})$`,
  'i',
);

/** States that would change the picture, and are left out. */
const LEFT_OUT =
  /^(AlphaToCoverageEnable|FogEnable|ClipPlaneEnable|SRGBWriteEnable|Texture|Sampler|\w+Filter|Address[UVW]|BorderColor|MaxAnisotropy|MaxMipLevel|MipMapLodBias|SRGBTexture|\w+ShaderConstant\w*)$/i;

export interface PassState {
  readonly state: CompiledState;
  readonly alphaTest?: AlphaTest;
  /** Whether a rasteriser state says that front faces are counter-clockwise. */
  readonly frontIsCounterClockwise: boolean;
}

/** @param context One in which parameters are constants. */
export function renderState(context: Context, { blocks, states }: PassSettings): PassState {
  const own = new StateReader(context, states);
  const [blend, depth, raster] = [
    blocks.blendstate,
    blocks.depthstencilstate,
    blocks.rasterizerstate,
  ].map((block) => (block ? new StateReader(context, block) : own));
  const side = raster.choice('CullMode', CULL_MODES) ?? (raster === own ? undefined : 'back');
  const factor = own.numbers('AB_BlendFactor') ?? own.numbers('BlendFactor');
  const blending = blendState(blend, blend !== own);
  const state = {
    ...blending,
    depth: depthState(depth, depth !== own, depthBias(raster, raster !== own)),
    cull: side && CULLS[side],
    stencilReference: own.number('DS_StencilRef') ?? own.number('StencilRef'),
    blendConstant: JSON.stringify(blending).includes('constant')
      ? colorOf(factor ?? [1, 1, 1, 1])
      : undefined,
  };
  const test = {
    compare: own.choice('AlphaFunc', COMPARISONS) ?? 'always',
    reference: own.number('AlphaRef') ?? 0,
  };
  const result = {
    state: {
      ...state,
      stencilReference: state.stencilReference ? state.stencilReference & 255 : undefined,
    },
    alphaTest: own.flag('AlphaTestEnable') ? test : undefined,
    frontIsCounterClockwise: raster.flag('FrontCounterClockwise') ?? false,
  };
  checkFill(raster);
  for (const reader of new Set([own, blend, depth, raster])) checkRest(reader);
  return result;
}

function checkFill(states: StateReader): void {
  const fill = states.get('FillMode');
  const mode = states.choice('FillMode', FILL_MODES);
  if (fill && mode !== 'solid') {
    unsupported(fill.place, `WebGPU has no ${mode} fill mode. Draw a mesh of lines or points`);
  }
  const points =
    (states.flag('PointSpriteEnable') ? states.get('PointSpriteEnable') : undefined) ??
    ((states.number('PointSize') ?? 1) === 1 ? undefined : states.get('PointSize'));
  if (points) {
    unsupported(points.place, 'WebGPU has no point size: its points are one pixel. Draw quads');
  }
}

function checkRest(states: StateReader): void {
  for (const { name, index, value, place } of states.unread()) {
    const isOff = (value.kind === 'boolean' || value.kind === 'number') && !value.value;
    // Indexed states that are left are those of further targets.
    if (IGNORED.test(name) || (index && /Blend|WriteMask/i.test(name))) continue;
    if (!LEFT_OUT.test(name)) fail(place, `there is no render state "${name}" here`);
    if (!isOff) states.context.unit.warn(place, `the state ${name} is ignored`);
  }
}
