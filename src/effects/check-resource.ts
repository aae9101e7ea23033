import { invalidArgument } from '../errors/mortise-error.js';
import type { GpuResource } from '../interfaces/device.js';
import type { SamplerName } from '../interfaces/render-state.js';
import type { MaterialResource, ShaderEffect } from '../interfaces/shader-effect.js';
import type { Texture } from '../interfaces/texture.js';
import { samplerState } from './common-states.js';

/** Throws unless the value suits that resource of the effect. Undefined stands for its default. */
export function checkResource(
  effect: ShaderEffect<unknown>,
  index: number,
  value: unknown,
): MaterialResource {
  if (value === undefined) return value;
  const { name, layout } = effect.resources[index];
  const fault = layout.texture
    ? textureFault(value, layout.texture)
    : layout.sampler
      ? samplerFault(value, layout.sampler)
      : bufferFault(value);
  if (!fault) return value as MaterialResource;
  const { label } = Object(value) as { label?: string };
  throw invalidArgument(
    `"${name}" of effect "${effect.name}"`,
    fault,
    label ? `"${label}"` : value,
  );
}

// WebGPU answers a binding of the wrong kind by dropping the whole frame, so all are refused here.
function textureFault(
  texture: Partial<Texture> | null,
  { viewDimension = '2d', sampleType = 'float' }: GPUTextureBindingLayout,
): string | undefined {
  if (!texture?.resource || !texture.view) return 'a loaded Texture';
  if (texture.resource.disposed) return 'a texture that has not been freed';
  if ((texture.dimension ?? '2d') !== viewDimension) return `a ${viewDimension} texture`;
  return sampleTypeOf(texture.format) === sampleType ? undefined : `a ${sampleType} texture`;
}

function sampleTypeOf(format = ''): GPUTextureSampleType {
  if (format.startsWith('depth')) return 'depth';
  if (format.endsWith('uint')) return 'uint';
  return format.endsWith('sint') ? 'sint' : 'float';
}

function samplerFault(value: unknown, { type }: GPUSamplerBindingLayout): string | undefined {
  const state = typeof value === 'string' ? samplerState(value as SamplerName) : value;
  if (typeof state !== 'object' || !state || 'resource' in state || 'length' in state) {
    return "a sampler's name or descriptor";
  }
  const compares = type === 'comparison';
  if (!!(state as GPUSamplerDescriptor).compare === compares) return undefined;
  return `a descriptor with${compares ? '' : 'out'} compare`;
}

function bufferFault(buffer: Partial<GpuResource<GPUBuffer>> | null): string | undefined {
  return buffer?.prepare ? undefined : 'a buffer from device.create';
}
