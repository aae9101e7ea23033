import { invalidArgument } from '../errors/mortise-error.js';
import type { Device, GpuResource } from '../interfaces/device.js';
import type { PipelineTarget } from '../interfaces/draw-target.js';
import type { Effect, EffectDescription } from '../interfaces/effects.js';
import type { RenderState } from '../interfaces/render-state.js';
import { blendState, cullMode, depthState } from './common-states.js';
import { StateTree } from './state-tree.js';

const NO_STATE: RenderState = {};

export class CachedEffect implements Effect {
  readonly name: string;
  readonly module: GpuResource<GPUShaderModule>;
  pipelineCount = 0;
  readonly #device: Device;
  readonly #description: EffectDescription;
  readonly #groups: GpuResource<GPUBindGroupLayout>[];
  readonly #pipelines = new StateTree<GpuResource<GPURenderPipeline>>();

  constructor(device: Device, description: EffectDescription) {
    const { name, wgsl, groups = [] } = description;
    this.name = name;
    this.#device = device;
    this.#description = description;
    this.module = device.create(name, (gpu, label) =>
      gpu.createShaderModule({ label, code: wgsl }),
    );
    this.#groups = groups.map((entries, index) =>
      device.create(`${name} group ${index}`, (gpu, label) =>
        gpu.createBindGroupLayout({ label, entries: [...entries] }),
      ),
    );
  }

  layout(group: number): GPUBindGroupLayout {
    if (group in this.#groups) return this.#groups[group].current;
    throw invalidArgument(
      `A bind group of effect "${this.name}"`,
      `below ${this.#groups.length}`,
      group,
    );
  }

  pipeline(target: PipelineTarget, state = NO_STATE): GPURenderPipeline {
    return this.#resourceFor(target, state).current;
  }

  async prepare(target: PipelineTarget, state = NO_STATE): Promise<void> {
    const { gpu } = this.#device;
    const compiled = await gpu.createRenderPipelineAsync(this.#describe(target, state));
    if (gpu === this.#device.gpu) this.#resourceFor(target, state, compiled).prepare();
  }

  #resourceFor(
    target: PipelineTarget,
    state: RenderState,
    compiled?: GPURenderPipeline,
  ): GpuResource<GPURenderPipeline> {
    const defaults = this.#description.state ?? NO_STATE;
    const leaf = this.#pipelines
      .at(target.format)
      .at(target.samples)
      .at(target.depthFormat)
      .at(state.blend ?? defaults.blend ?? 'opaque')
      .at(state.depth ?? defaults.depth ?? 'none')
      .at(state.cull ?? defaults.cull ?? 'none')
      .at(state.frontFace)
      .at(state.writeMask)
      .at(state.constants);
    return (leaf.value ??= this.#create(target, state, compiled));
  }

  #create(
    { format, samples, depthFormat }: PipelineTarget,
    state: RenderState,
    compiled: GPURenderPipeline | undefined,
  ): GpuResource<GPURenderPipeline> {
    // Copies, because the caller may reuse its own.
    const target = { format, samples, depthFormat };
    const kept = { ...state };
    this.pipelineCount++;
    return this.#device.create(
      this.name,
      (gpu) => compiled ?? gpu.createRenderPipeline(this.#describe(target, kept)),
      () => (compiled = undefined),
    );
  }

  #describe(
    { format, samples, depthFormat }: PipelineTarget,
    state: RenderState,
  ): GPURenderPipelineDescriptor {
    const { vertexBuffers = [], topology, vertex, fragment } = this.#description;
    const defaults = this.#description.state ?? NO_STATE;
    const depthName = state.depth ?? defaults.depth ?? 'none';
    const depth = depthState(depthName);
    if (!depthFormat && depthName !== 'none') {
      const what = `On a target with no depth buffer (see surface.depth), the depth of "${this.name}"`;
      throw invalidArgument(what, "'none'", depthName);
    }
    const blend = blendState(state.blend ?? defaults.blend ?? 'opaque');
    const writeMask = state.writeMask ?? defaults.writeMask;
    const constants = { ...defaults.constants, ...state.constants };
    const module = this.module.current;
    return {
      label: this.name,
      layout: this.#device.gpu.createPipelineLayout({
        bindGroupLayouts: this.#groups.map(({ current }) => current),
      }),
      vertex: { module, entryPoint: vertex, constants, buffers: [...vertexBuffers] },
      fragment:
        format || fragment
          ? {
              module,
              entryPoint: fragment,
              constants,
              targets: format ? [{ format, blend, writeMask }] : [],
            }
          : undefined,
      primitive: {
        topology,
        cullMode: cullMode(state.cull ?? defaults.cull ?? 'none'),
        frontFace: state.frontFace ?? defaults.frontFace,
      },
      depthStencil: depthFormat && { format: depthFormat, ...depth },
      multisample: { count: samples },
    };
  }
}
