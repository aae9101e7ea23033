import { unsigned } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { problemIn } from './misuse.js';
import { MockBindGroupLayout, MockPipelineLayout, type GroupLayouts } from './mock-layouts.js';
import { MockObject } from './mock-object.js';
import { resolveTargets } from './render-state-rules.js';
import { checkLayoutFits, deriveLayout } from './shader-bindings.js';
import { resolveStage, type ResolvedStage } from './shader-stage.js';
import { describeTargets } from './target-layout.js';
import { resolveVertexSlots, type VertexSlot } from './vertex-layout.js';

export abstract class MockPipeline<
  Descriptor extends GPUPipelineDescriptorBase = GPUPipelineDescriptorBase,
> extends MockObject {
  readonly descriptor: Descriptor;
  groups: GroupLayouts = [];
  #autoOwner: symbol | undefined;

  constructor(owner: DeviceState, descriptor: Descriptor) {
    super(owner, descriptor);
    this.descriptor = { ...descriptor };
  }

  /** Finishes creation, and reports a fault as a validation error. */
  build(): this {
    this.validate(() => this.#link());
    return this;
  }

  /** Finishes creation, and reports a fault only by rejecting. */
  buildAsync(): Promise<this> {
    return new Promise((resolve) => {
      const problem = this.owner.lost ? undefined : problemIn(() => this.#link());
      if (problem !== undefined) {
        const error = new DOMException(`Creating ${this.title}: ${problem}.`, 'GPUPipelineError');
        throw Object.assign(error, { reason: 'validation' });
      }
      resolve(this);
    });
  }

  getBindGroupLayout(givenIndex: number): GPUBindGroupLayout {
    const index = unsigned('index', givenIndex);
    const group = this.groups.at(index);
    const label = `group ${index} of ${this.label || 'a pipeline'}`;
    const layout = new MockBindGroupLayout(this.owner, { label });
    layout.autoOwner = this.#autoOwner;
    layout.valid = this.owner.attempt(`getBindGroupLayout on ${this.title}`, () => {
      this.requireValid();
      this.owner.requireIndexBelow('maxBindGroups', 'the index', index);
      layout.define(group?.slots ?? []);
    });
    return layout;
  }

  /** Checks all but the layout, and gives the shader stages. */
  protected abstract resolve(): ResolvedStage[];

  #link(): void {
    const { layout } = this.descriptor;
    const stages = this.resolve();
    if (layout === 'auto') {
      this.#autoOwner = Symbol(this.label);
      this.groups = deriveLayout(this.owner, stages, this.#autoOwner);
    } else {
      this.groups = this.owner.accept(layout, MockPipelineLayout).groups;
      checkLayoutFits(this.groups, stages);
    }
    this.owner.recorder.count('pipelinesCreated');
  }
}

export class MockComputePipeline
  extends MockPipeline<GPUComputePipelineDescriptor>
  implements GPUComputePipeline
{
  readonly __brand = 'GPUComputePipeline';

  protected resolve(): ResolvedStage[] {
    return [resolveStage(this.owner, 'compute', this.descriptor.compute)];
  }
}

export class MockRenderPipeline
  extends MockPipeline<GPURenderPipelineDescriptor>
  implements GPURenderPipeline
{
  readonly __brand = 'GPURenderPipeline';
  /** As `describeTargets` words it. */
  targets = '';
  vertexSlots: readonly VertexSlot[] = [];

  protected resolve(): ResolvedStage[] {
    const { owner, descriptor } = this;
    this.targets = describeTargets(resolveTargets(owner, descriptor));
    const vertex = resolveStage(owner, 'vertex', descriptor.vertex);
    this.vertexSlots = resolveVertexSlots(owner, descriptor.vertex, vertex);
    const { fragment } = descriptor;
    return fragment ? [vertex, resolveStage(owner, 'fragment', fragment)] : [vertex];
  }
}
