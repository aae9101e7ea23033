import { StateTree } from '../../effects/state-tree.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';

export type Constants = Readonly<Record<string, number>>;

export interface ComputeDescription {
  readonly name: string;
  readonly wgsl: string;
  /** The entries of each bind group, which take the bindings from 0 up. */
  readonly groups: readonly (readonly Omit<GPUBindGroupLayoutEntry, 'binding' | 'visibility'>[])[];
  /** What every pipeline has, beneath its own. */
  readonly constants?: Constants;
}

export const DYNAMIC_UNIFORM = { buffer: { hasDynamicOffset: true } };
export const READ_ONLY = { buffer: { type: 'read-only-storage' } } as const;
export const WRITABLE = { buffer: { type: 'storage' } } as const;

/** A compute module, with a pipeline for each entry point and set of constants. */
export class ComputeEffect {
  readonly name: string;
  readonly module: GpuResource<GPUShaderModule>;
  readonly #groups: GpuResource<GPUBindGroupLayout>[];
  readonly #pipelines = new StateTree<GpuResource<GPUComputePipeline>>();

  constructor(
    private readonly device: Device,
    private readonly description: ComputeDescription,
  ) {
    const { name, wgsl: code, groups } = description;
    this.name = name;
    this.module = device.create(name, (gpu, label) => gpu.createShaderModule({ label, code }));
    const visibility = ShaderStage.COMPUTE;
    this.#groups = groups.map((group, index) => {
      const entries = group.map((entry, binding) => ({ ...entry, binding, visibility }));
      return device.create(`${name} group ${index}`, (gpu, label) =>
        gpu.createBindGroupLayout({ label, entries }),
      );
    });
  }

  layout(group: number): GPUBindGroupLayout {
    return this.#groups[group].current;
  }

  pipeline(entry: string, constants?: Constants): GPUComputePipeline {
    const leaf = this.#pipelines.at(entry).at(constants);
    return (leaf.value ??= this.#create(entry, constants)).current;
  }

  async prepare(entry: string, constants?: Constants): Promise<void> {
    const { gpu } = this.device;
    const compiled = await gpu.createComputePipelineAsync(this.#describe(entry, constants));
    if (gpu !== this.device.gpu) return;
    const leaf = this.#pipelines.at(entry).at(constants);
    (leaf.value ??= this.#create(entry, constants, compiled)).prepare();
  }

  #create(entry: string, constants?: Constants, compiled?: GPUComputePipeline) {
    return this.device.create(
      this.name,
      (gpu) => compiled ?? gpu.createComputePipeline(this.#describe(entry, constants)),
      () => (compiled = undefined),
    );
  }

  #describe(entryPoint: string, own?: Constants): GPUComputePipelineDescriptor {
    const bindGroupLayouts = this.#groups.map(({ current }) => current);
    const constants = { ...this.description.constants, ...own };
    return {
      label: this.name,
      layout: this.device.gpu.createPipelineLayout({ bindGroupLayouts }),
      compute: { module: this.module.current, entryPoint, constants },
    };
  }
}
