import { listToken, token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { GpuResource } from './device.js';
import type { PipelineTarget } from './draw-target.js';
import type { RenderState, SamplerName } from './render-state.js';
import type { ParameterValues, ShaderEffect } from './shader-effect.js';

/** A whole shader, and what it is drawn with. */
export interface EffectDescription {
  readonly name: string;
  readonly wgsl: string;
  /** Entry points, where there are several. With no colour target, only a named fragment one runs. */
  readonly vertex?: string;
  readonly fragment?: string;
  /** The entries of each bind group, in order. */
  readonly groups?: readonly (readonly GPUBindGroupLayoutEntry[])[];
  readonly vertexBuffers?: readonly GPUVertexBufferLayout[];
  readonly topology?: GPUPrimitiveTopology;
  /** What a draw gets when it does not say: otherwise opaque, with no depth test or culling. */
  readonly state?: RenderState;
}

/**
 * A compiled shader with its pipelines, for a render pass of your own. A material takes a
 * `ShaderEffect`.
 */
export interface Effect {
  readonly name: string;
  readonly module: GpuResource<GPUShaderModule>;
  /** The layout of a bind group. It fits every pipeline of this effect. */
  layout(group: number): GPUBindGroupLayout;
  /** Made once for each target format and state; finding it again makes no garbage. */
  pipeline(target: PipelineTarget, state?: RenderState): GPURenderPipeline;
  /** Compiles that pipeline in the background, so that no frame waits for it. */
  prepare(target: PipelineTarget, state?: RenderState): Promise<void>;
}

/** The options of `Effects.load`. */
export interface EffectLoadOptions extends LoadOptions {
  /** What errors call the effect: the name of its file, if left out. */
  readonly name?: string;
  /** For HLSL, as `hlslEffect` takes them. */
  readonly defines?: Readonly<Record<string, string | number | boolean>>;
  readonly semantics?: Readonly<Record<string, string>>;
  readonly output?: 'raw' | 'srgb' | 'linear';
  /** For WGSL, as `wgslEffect` takes them. */
  readonly techniques?: Readonly<Record<string, object>>;
  readonly defaults?: ParameterValues;
}

/** Reads the effect files of one language. Of those that accept a path, the last is used. */
export interface EffectLoader {
  accepts(path: string): boolean;
  load(path: string, options: EffectLoadOptions): Promise<ShaderEffect>;
}

/**
 * The library of named effects, with their pipelines and the common samplers.
 *
 * @example
 * const water = new ShaderMaterial(await engine.get(Effects).load('water.wgsl'));
 */
export interface Effects {
  readonly names: readonly string[];
  get(name: string): Effect;
  /** Adds an effect at run time. Modules contribute theirs to `EffectDescriptions`. */
  add(description: EffectDescription): Effect;
  /** An effect that is not listed by name. Equal descriptions share one. */
  create(description: EffectDescription): Effect;
  /**
   * Compiles a file, for materials to use. It needs the module of its language: `hlsl` from
   * `mortise/hlsl`, or `wgsl` from `mortise/wgsl`.
   *
   * @example
   * const water = new ShaderMaterial(await effects.load('water.fx', { defines: { FOAM: 1 } }));
   */
  load(path: string, options?: EffectLoadOptions): Promise<ShaderEffect>;
  /** One sampler for each name or equal descriptor. */
  sampler(state: SamplerName | GPUSamplerDescriptor): GpuResource<GPUSampler>;
  /** How many pipelines have been asked for. */
  readonly pipelineCount: number;
}

export const Effects = token<Effects>('Effects');

export const EffectLoaders = listToken<EffectLoader>('EffectLoaders');

/** Contribute to this to add a named effect to `Effects`. */
export const EffectDescriptions = listToken<EffectDescription>('EffectDescriptions');
