import type { Annotations, Diagnostic, StreamStage } from '../hlsl/compiled-effect.js';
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
  /** Its columns are 4 words apart, whatever their length, and it takes a 4×4 matrix's top left. */
  readonly within4x4?: boolean;
  /** It is 0 or 1, and reads as a boolean. */
  readonly isBoolean?: boolean;
  /** A variant that is 1 once it has been set. Until then the scene supplies the value. */
  readonly isSet?: string;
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
  /** The only numbers that it may be, if it chooses among a pass's `alternatives`. */
  readonly values?: readonly number[];
}

export type EffectParameter = ConstantParameter | ResourceParameter | VariantParameter;

export type MaterialResource =
  Texture | SamplerName | GPUSamplerDescriptor | GpuResource<GPUBuffer> | undefined;

/** Vectors and matrices are lists of numbers, as `wgpu-matrix` makes them. */
export type ParameterValue =
  | number
  | boolean
  | string
  | ArrayLike<number>
  | readonly boolean[]
  | Exclude<MaterialResource, string>;

/** The parameters of an effect that has no types of its own. */
export type ParameterValues = Readonly<Record<string, ParameterValue>>;

/** A parameter as its file declares it, for an editor or an inspector to list. */
export interface EffectGlobal {
  readonly name: string;
  /** As the file writes it, such as `float4x3[72]`. */
  readonly type: string;
  /** In upper case. */
  readonly semantic?: string;
  readonly annotations?: Annotations;
}

export interface EffectResource {
  readonly name: string;
  readonly layout: Pick<GPUBindGroupLayoutEntry, 'texture' | 'sampler' | 'buffer'>;
  /**
   * Variants that follow a texture: whether there is one, and whether it reads as linear light.
   * @internal
   */
  readonly isSet?: string;
  /** @internal */
  readonly isLinear?: string;
  /** @internal The same for whether its texels run from −1 to 1. */
  readonly isSigned?: string;
}

/** An input of a vertex shader, which takes the mesh's attribute of that name. */
export interface VertexInput {
  readonly name: string;
  readonly location: number;
}

export interface EffectPass {
  readonly name: string;
  /** @internal If absent, the standard vertex shader of whatever is being drawn. */
  readonly vertex?: string;
  /** @internal If absent, the pass writes only depth, or only a stream. */
  readonly fragment?: string;
  /** @internal The code of this pass alone, in place of the effect's. */
  readonly wgsl?: string;
  /** @internal What errors quote, if `wgsl` keeps the lines of a user's file. */
  readonly source?: ShaderEffect['source'];
  /**
   * The indices of the effect's `resources` that it binds, in order. All of them, if absent.
   * @internal
   */
  readonly resources?: readonly number[];
  /** @internal Runs first, as a geometry shader would. `vertex` then reads its outputs. */
  readonly stream?: StreamStage;
  /** @internal Draws so many vertices for each primitive, as a list of triangles. */
  readonly expand?: number;
  /** @internal A fragment entry point with no result, which discards what should cast no shadow. */
  readonly cutout?: string;
  /** @internal */
  readonly inputs: readonly VertexInput[];
  /** @internal */
  readonly state: RenderState;
  /** @internal If present, a material draws the one of these whose `when` its variants match. */
  readonly alternatives?: readonly EffectPass[];
  /** @internal By variant key. */
  readonly when?: Readonly<Record<string, number>>;
  /**
   * The `isSet` keys of the matrices through which `vertex` follows the camera. If present, it casts
   * a shadow only if there are some and none is set, since only then can it follow a light.
   * @internal
   */
  readonly projections?: readonly string[];
  readonly annotations?: Annotations;
}

/** One way to draw: its passes, in order. */
export interface Technique<Name extends string = string> {
  readonly name: Name;
  readonly passes: readonly EffectPass[];
  readonly annotations?: Annotations;
  /** Why it cannot be drawn with. It then has no passes. */
  readonly unsupported?: Diagnostic;
}

/** How an effect whose code may be replaced hears of its uses. */
export interface EffectWatcher {
  /** Is given each `ShaderMaterial` that is made of it. */
  adopt(material: object): void;
  /** The GPU has refused the code that the effect had when this watcher was its own. */
  refused(): void;
}

/**
 * Shader code with its layout, as plain data. `wgslEffect` or `hlslEffect` makes one, and a
 * material gives it values. Its bind group holds the uniform buffers and then the `resources`.
 *
 * @typeParam Values What each parameter takes, by name. The Vite plugin writes these types.
 */
export interface ShaderEffect<Values = ParameterValues, TechniqueName extends string = string> {
  readonly name: string;
  /** @internal */
  readonly wgsl: string;
  /** @internal Where the code came from, for errors. An effect of the engine's own has none. */
  readonly source?: { readonly file: string; readonly text: string };
  /** @internal The uniform buffers, as ranges of a material's constants, in bytes. */
  readonly blocks: readonly { readonly offset: number; readonly size: number }[];
  /** Its textures, samplers and storage buffers. */
  readonly resources: readonly EffectResource[];
  /** @internal */
  readonly parameters: ReadonlyMap<string, EffectParameter>;
  /** What a new material starts with. Other constants are 0, and other textures white. */
  readonly defaults: ParameterValues;
  readonly techniques: readonly Technique<TechniqueName>[];
  /** An HLSL effect's parameters, and what its compiler warned of. */
  readonly globals?: readonly EffectGlobal[];
  readonly warnings?: readonly Diagnostic[];
  /** @internal */
  readonly watcher?: EffectWatcher;
  /** Never present. It only carries the type. */
  readonly valueTypes?: Values;
}
