import { unsigned } from './arguments.js';
import { operationError } from './misuse.js';

export type LimitName = Exclude<keyof GPUSupportedLimits, '__brand'>;
export type Limits = Required<GPUSupportedLimits>;

/** What every WebGPU device offers. */
export const defaultLimits: Limits = {
  __brand: 'GPUSupportedLimits',
  maxTextureDimension1D: 8192,
  maxTextureDimension2D: 8192,
  maxTextureDimension3D: 2048,
  maxTextureArrayLayers: 256,
  maxBindGroups: 4,
  maxBindGroupsPlusVertexBuffers: 24,
  maxBindingsPerBindGroup: 1000,
  maxDynamicUniformBuffersPerPipelineLayout: 8,
  maxDynamicStorageBuffersPerPipelineLayout: 4,
  maxSampledTexturesPerShaderStage: 16,
  maxSamplersPerShaderStage: 16,
  maxStorageBuffersPerShaderStage: 8,
  maxStorageBuffersInVertexStage: 8,
  maxStorageBuffersInFragmentStage: 8,
  maxStorageTexturesPerShaderStage: 4,
  maxStorageTexturesInVertexStage: 4,
  maxStorageTexturesInFragmentStage: 4,
  maxUniformBuffersPerShaderStage: 12,
  maxUniformBufferBindingSize: 65536,
  maxStorageBufferBindingSize: 134217728,
  minUniformBufferOffsetAlignment: 256,
  minStorageBufferOffsetAlignment: 256,
  maxVertexBuffers: 8,
  maxBufferSize: 268435456,
  maxVertexAttributes: 16,
  maxVertexBufferArrayStride: 2048,
  maxInterStageShaderVariables: 16,
  maxColorAttachments: 8,
  maxColorAttachmentBytesPerSample: 32,
  maxComputeWorkgroupStorageSize: 16384,
  maxComputeInvocationsPerWorkgroup: 256,
  maxComputeWorkgroupSizeX: 256,
  maxComputeWorkgroupSizeY: 256,
  maxComputeWorkgroupSizeZ: 64,
  maxComputeWorkgroupsPerDimension: 65535,
  maxImmediateSize: 64,
};

function isLimitName(name: string): name is LimitName {
  return name !== '__brand' && Object.hasOwn(defaultLimits, name);
}

/** Alignments, whose names start with "min", are better when lower. */
function isBetter(name: LimitName, value: number, than: number): boolean {
  return name.startsWith('min') ? value < than : value > than;
}

/** A device gets the defaults and what it asked for, never more than its adapter has. */
export function grantLimits(adapter: Limits, required: Record<string, number | undefined>): Limits {
  const granted = { ...defaultLimits };
  for (const name of Object.keys(defaultLimits).filter(isLimitName)) {
    if (isBetter(name, granted[name], adapter[name])) granted[name] = adapter[name];
  }
  for (const [name, given] of Object.entries(required)) {
    if (given === undefined) continue;
    if (!isLimitName(name)) throw operationError(`There is no limit "${name}".`);
    const value = unsigned(name, given);
    if (isBetter(name, value, adapter[name])) {
      throw operationError(`${name} of ${value} is beyond the adapter's ${adapter[name]}.`);
    }
    if (name.startsWith('min') && !Number.isInteger(Math.log2(value))) {
      throw operationError(`${name} must be a power of two, not ${value}.`);
    }
    if (isBetter(name, value, granted[name])) granted[name] = value;
  }
  return granted;
}
