import { invalidArgument } from '../errors/mortise-error.js';
import type { GpuResource } from '../interfaces/device.js';
import type { SamplerName } from '../interfaces/render-state.js';
import type { MaterialResource, ShaderEffect } from '../interfaces/shader-effect.js';
import type { Texture } from '../interfaces/texture.js';
import { samplerState } from './common-states.js';

/** Throws unless the value suits that resource of the effect. Undefined stands for its default. */
export function checkResource(
  effect: ShaderEffect,
  index: number,
  value: unknown,
): MaterialResource {
  if (value === undefined) return value;
  const { name, layout } = effect.resources[index];
  const fault = layout.texture
    ? textureFault(value, layout.texture.viewDimension ?? '2d')
    : layout.sampler
      ? samplerFault(value)
      : bufferFault(value);
  if (!fault) return value as MaterialResource;
  const label = value?.label;
  throw invalidArgument(
    `"${name}" of effect "${effect.name}"`,
    fault,
    label ? `"${label}"` : value,
  );
}

function textureFault(texture: Partial<Texture> | null, dimension: string): string | undefined {
  if (!texture?.resource || !texture.view) return 'a loaded Texture';
  if (texture.resource.disposed) return 'a texture that has not been freed';
  return (texture.dimension ?? '2d') === dimension ? undefined : `a ${dimension} texture`;
}

function samplerFault(value: unknown): string | undefined {
  if (typeof value === 'string') samplerState(value as SamplerName);
  else if (typeof value !== 'object' || !value || 'resource' in value || 'length' in value) {
    return "a sampler's name or descriptor";
  }
  return undefined;
}

function bufferFault(buffer: Partial<GpuResource<GPUBuffer>> | null): string | undefined {
  return buffer?.prepare ? undefined : 'a buffer from device.create';
}
