import { unknownName } from '../errors/mortise-error.js';
import type {
  BlendName,
  CullName,
  DepthName,
  DepthState,
  SamplerName,
} from '../interfaces/render-state.js';

function blend(
  color: GPUBlendFactor,
  alpha: GPUBlendFactor,
  dstFactor: GPUBlendFactor,
): GPUBlendState {
  return { color: { srcFactor: color, dstFactor }, alpha: { srcFactor: alpha, dstFactor } };
}

// Alpha is never multiplied by itself: drawing over an opaque pixel must leave it opaque.
const BLENDS: Record<BlendName, GPUBlendState | undefined> = {
  opaque: undefined,
  alphaBlend: blend('one', 'one', 'one-minus-src-alpha'),
  nonPremultiplied: blend('src-alpha', 'one', 'one-minus-src-alpha'),
  additive: blend('src-alpha', 'one', 'one'),
  premultipliedAdditive: blend('one', 'one', 'one'),
};

const DEPTHS: Record<DepthName, DepthState> = {
  default: { depthCompare: 'less-equal', depthWriteEnabled: true },
  read: { depthCompare: 'less-equal', depthWriteEnabled: false },
  none: { depthCompare: 'always', depthWriteEnabled: false },
};

const CULLS: Record<CullName, GPUCullMode> = {
  none: 'none',
  clockwise: 'back',
  counterClockwise: 'front',
};

const LINEAR = { magFilter: 'linear', minFilter: 'linear', mipmapFilter: 'linear' } as const;
const FILTERS = { point: {}, linear: LINEAR, anisotropic: { ...LINEAR, maxAnisotropy: 16 } };
const EDGES = { Clamp: 'clamp-to-edge', Wrap: 'repeat', Mirror: 'mirror-repeat' } as const;

const SAMPLERS = Object.fromEntries(
  Object.entries(FILTERS).flatMap(([filterName, filter]) =>
    Object.entries(EDGES).map(([edgeName, edge]): [string, GPUSamplerDescriptor] => [
      filterName + edgeName,
      { ...filter, addressModeU: edge, addressModeV: edge, addressModeW: edge },
    ]),
  ),
);

export function blendState(state: BlendName | GPUBlendState): GPUBlendState | undefined {
  return typeof state === 'string' ? lookUp('blend state', BLENDS, state) : state;
}

export function depthState(state: DepthName | DepthState): DepthState {
  return typeof state === 'string' ? lookUp('depth state', DEPTHS, state) : state;
}

export function cullMode(name: CullName): GPUCullMode {
  return lookUp('cull state', CULLS, name);
}

export function samplerState(state: SamplerName | GPUSamplerDescriptor): GPUSamplerDescriptor {
  return typeof state === 'string' ? lookUp('sampler state', SAMPLERS, state) : state;
}

function lookUp<T>(what: string, table: Record<string, T>, name: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw unknownName(what, name, Object.keys(table));
}
