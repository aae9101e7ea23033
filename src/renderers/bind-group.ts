import type { Device, GpuResource } from '../interfaces/device.js';
import type { Effect } from '../interfaces/effects.js';

export interface BufferRange {
  readonly buffer: GpuResource<GPUBuffer>;
  readonly offset?: number;
  readonly size?: number;
}

export type BindSource = GpuResource<GPUTextureView> | GpuResource<GPUSampler> | BufferRange;

export type BindGroup = GpuResource<GPUBindGroup>;

/** A bind group that follows its sources, which take the bindings from 0 up. */
export function bindGroup(
  device: Device,
  effect: Pick<Effect, 'name' | 'layout'>,
  group: number,
  sources: readonly BindSource[],
): BindGroup {
  return device.create(`${effect.name} bindings ${group}`, (gpu, label) => {
    const entries = sources.map((source, binding) => ({
      binding,
      resource: 'buffer' in source ? { ...source, buffer: source.buffer.current } : source.current,
    }));
    return gpu.createBindGroup({ label, layout: effect.layout(group), entries });
  });
}
