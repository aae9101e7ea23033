import type { StreamStage } from '../hlsl/compiled-effect.js';
import type { GpuResource } from './device.js';
import type { RenderState, SamplerName } from './render-state.js';
import type { Texture } from './texture.js';

/** Where a number, vector or matrix, or an array of them, lies among a material's constants. */
export interface ConstantParameter {
  readonly kind: 'constant';
  readonly type: 'f32' | 'i32' | 'u32';
  /** In 32-bit words, as the strides are. */
  readonly offset: number;
  /** The length of a vector, or of a matrix's column. */
  readonly rows: number;
  readonly columns: number;
  /** How many there are: 1, unless it is an array. */
  readonly count: number;
  readonly stride: number;
}

export interface ResourceParameter {
  readonly kind: 'texture' | 'sampler' | 'buffer';
  /** An index of the effect's `resources`. */
  readonly index: number;
}

/** A compile-time parameter: each set of values is a pipeline of its own. */
export interface VariantParameter {
  readonly kind: 'variant';
  /** How a pipeline's `constants` name it. */
  readonly key: string;
  /** Names for its values 0, 1 and so on. */
  readonly choices?: readonly string[];
}

export type EffectParameter = ConstantParameter | ResourceParameter | VariantParameter;

export type MaterialResource =
  Texture | SamplerName | GPUSamplerDescriptor | GpuResource<GPUBuffer> | undefined;

/** Vectors and matrices are lists of numbers, as `wgpu-matrix` makes them. */
export type ParameterValue =
  number | boolean | string | ArrayLike<number> | Exclude<MaterialResource, string>;

export interface EffectResource {
  readonly name: string;
  readonly layout: Pick<GPUBindGroupLayoutEntry, 'texture' | 'sampler' | 'buffer'>;
  /** Variants that follow a texture: whether there is one, and whether it reads as linear light. */
  readonly isSet?: string;
  readonly isLinear?: string;
  /** The same for whether its texels run from −1 to 1. */
  readonly isSigned?: string;
}

/** An input of a vertex shader, which takes the mesh's attribute of that name. */
export interface VertexInput {
  readonly name: string;
  readonly location: number;
}

export interface EffectPass {
  readonly name: string;
  /** If absent, the standard vertex shader of whatever is being drawn. */
  readonly vertex?: string;
  /** If absent, the pass writes only depth, or only a stream. */
  readonly fragment?: string;
  /** The code of this pass alone, in place of the effect's. */
  readonly wgsl?: string;
  /** Runs first, as a geometry shader would. `vertex` then reads its outputs. */
  readonly stream?: StreamStage;
  /** A fragment entry point with no result, which discards what should cast no shadow. */
  readonly cutout?: string;
  readonly inputs: readonly VertexInput[];
  readonly state: RenderState;
}

/** One way to draw: its passes, in order. */
export interface Technique {
  readonly name: string;
  readonly passes: readonly EffectPass[];
}

/**
 * Shader code with its layout, as plain data. `wgslEffect` makes one, and a material gives it
 * values. Its bind group holds the `blocks` and then the `resources`.
 */
export interface ShaderEffect {
  readonly name: string;
  readonly wgsl: string;
  /** Where the code came from, for errors. An effect of the engine's own has none. */
  readonly source?: { readonly file: string; readonly text: string };
  /** The uniform buffers, as ranges of a material's constants, in bytes. */
  readonly blocks: readonly { readonly offset: number; readonly size: number }[];
  readonly resources: readonly EffectResource[];
  readonly parameters: ReadonlyMap<string, EffectParameter>;
  /** What a new material starts with. Other constants are 0, and other textures white. */
  readonly defaults: Readonly<Record<string, ParameterValue>>;
  readonly techniques: readonly Technique[];
}
