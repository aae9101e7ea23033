import { invalidArgument } from '../errors/mortise-error.js';
import type { Device, GpuResource } from '../interfaces/device.js';
import type { TargetFormat } from '../interfaces/draw-target.js';
import type { Effect, EffectDescription } from '../interfaces/effects.js';
import type { RenderState } from '../interfaces/render-state.js';
import { blendState, cullMode, depthState } from './common-states.js';
import { StateTree } from './state-tree.js';

const NO_STATE: RenderState = {};

export class CachedEffect implements Effect {
  readonly name: string;
  pipelineCount = 0;
  readonly #module: GpuResource<GPUShaderModule>;
  readonly #groups: GpuResource<GPUBindGroupLayout>[];
  readonly #pipelines = new StateTree<GpuResource<GPURenderPipeline>>();

  constructor(
    private readonly device: Device,
    private readonly description: EffectDescription,
  ) {
    const { name, wgsl, groups = [] } = description;
    this.name = name;
    this.#module = device.create(name, (gpu, label) =>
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

  pipeline({ format, samples, depthFormat }: TargetFormat, state = NO_STATE): GPURenderPipeline {
    const defaults = this.description.state ?? NO_STATE;
    const blend = state.blend ?? defaults.blend ?? 'opaque';
    const depth = state.depth ?? defaults.depth ?? 'none';
    const cull = state.cull ?? defaults.cull ?? 'none';
    const { constants } = state;

    const forTarget = this.#pipelines.at(format).at(samples).at(depthFormat);
    const leaf = forTarget.at(blend).at(depth).at(cull).at(constants);
    leaf.value ??= this.#describe(
      { format, samples, depthFormat },
      { blend, depth, cull, constants: { ...defaults.constants, ...constants } },
    );
    return leaf.value.current;
  }

  #describe(target: TargetFormat, state: Required<RenderState>): GpuResource<GPURenderPipeline> {
    const { format, samples, depthFormat } = target;
    const { constants } = state;
    const { vertexBuffers = [], topology } = this.description;
    const depth = depthState(state.depth);
    if (!depthFormat && state.depth !== 'none') {
      const what = `On a target with no depth buffer (see surface.depth), the depth of "${this.name}"`;
      throw invalidArgument(what, "'none'", state.depth);
    }
    const targets = [{ format, blend: blendState(state.blend) }];
    const primitive = { topology, cullMode: cullMode(state.cull) };

    this.pipelineCount++;
    return this.device.create(this.name, (gpu, label) => {
      const module = this.#module.current;
      return gpu.createRenderPipeline({
        label,
        layout: gpu.createPipelineLayout({
          bindGroupLayouts: this.#groups.map(({ current }) => current),
        }),
        vertex: { module, buffers: [...vertexBuffers], constants },
        fragment: { module, targets, constants },
        primitive,
        depthStencil: depthFormat && { format: depthFormat, ...depth },
        multisample: { count: samples },
      });
    });
  }
}
