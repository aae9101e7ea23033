import { listToken, token } from '../wiring/token.js';
import type { GpuResource } from './device.js';
import type { TargetFormat } from './draw-target.js';
import type { RenderState, SamplerName } from './render-state.js';

/** A shader with one vertex and one fragment entry point, and what it is drawn with. */
export interface EffectDescription {
  readonly name: string;
  readonly wgsl: string;
  /** The entries of each bind group, in order. */
  readonly groups?: readonly (readonly GPUBindGroupLayoutEntry[])[];
  readonly vertexBuffers?: readonly GPUVertexBufferLayout[];
  readonly topology?: GPUPrimitiveTopology;
  /** What a draw gets when it does not say: otherwise opaque, with no depth test or culling. */
  readonly state?: RenderState;
}

export interface Effect {
  readonly name: string;
  /** The layout of a bind group. It fits every pipeline of this effect. */
  layout(group: number): GPUBindGroupLayout;
  /** Made once for each target format and state; finding it again makes no garbage. */
  pipeline(target: TargetFormat, state?: RenderState): GPURenderPipeline;
}

/** The library of named effects, with their pipelines and the common samplers. */
export interface Effects {
  readonly names: readonly string[];
  get(name: string): Effect;
  /** Adds an effect at run time. Modules contribute theirs to `EffectDescriptions`. */
  add(description: EffectDescription): Effect;
  /** One sampler for each name or equal descriptor. */
  sampler(state: SamplerName | GPUSamplerDescriptor): GpuResource<GPUSampler>;
  /** How many pipelines have been asked for. */
  readonly pipelineCount: number;
}

export const Effects = token<Effects>('Effects');

export const EffectDescriptions = listToken<EffectDescription>('EffectDescriptions');
