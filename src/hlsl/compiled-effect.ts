/** What an effect says to the application about a global, a technique or a pass. */
export type Annotations = Readonly<
  Record<string, string | number | boolean | readonly (string | number)[]>
>;

export type ScalarName = 'f32' | 'i32' | 'u32';

interface Global {
  /** As HLSL would name it: `Tint`, or `Lights[1].Color` for a part of a struct. */
  readonly name: string;
  /** As HLSL writes it: `float4x3[72]`, `bool`, `Texture2D`. */
  readonly hlslType: string;
  /** In upper case. */
  readonly semantic?: string;
  readonly annotations?: Annotations;
}

/** A number, vector or matrix, or an array of them, in the effect's one uniform buffer. */
export interface CompiledConstant extends Global {
  /** A `bool` is an `i32`. */
  readonly type: ScalarName;
  /** In 32-bit words, as the stride is. */
  readonly offset: number;
  /** As WGSL has them: the length of a vector or of a matrix's HLSL row, and how many of those. */
  readonly rows: number;
  readonly columns: number;
  readonly count: number;
  /** Between the items of an array; 0 if it is none. A matrix's columns always lie 4 words apart. */
  readonly stride: number;
  /** Without padding. */
  readonly initial?: readonly number[];
  /** The override that must be 1 once it has been set, for one that the scene otherwise fills. */
  readonly isSet?: string;
}

/** A scalar global that chooses among shaders or states. It is an override in every pass. */
export interface CompiledVariant extends Global {
  readonly key: string;
  readonly initial: number | boolean;
}

export interface CompiledResource extends Global {
  readonly layout: Pick<GPUBindGroupLayoutEntry, 'texture' | 'sampler' | 'buffer'>;
  /** The state that a sampler was declared with. */
  readonly sampler?: GPUSamplerDescriptor;
}

export interface CompiledState {
  readonly blend?: 'opaque' | GPUBlendState;
  readonly depth?: 'none' | Omit<GPUDepthStencilState, 'format'>;
  readonly cull?: 'none' | 'clockwise' | 'counterClockwise';
  /** For triangles that a shader makes itself, which are wound as Direct3D expects. */
  readonly frontFace?: 'cw';
  readonly stencilReference?: number;
  readonly blendConstant?: readonly number[];
  /** The flags of `GPUColorWrite`. */
  readonly writeMask?: number;
}

/** What the vertices of a stream are grouped as. */
export type Primitives = 'points' | 'lines' | 'triangles';

/** One value of each vertex of a stream. */
export interface StreamAttribute {
  readonly name: string;
  readonly type: ScalarName;
  /** From 1 to 4. */
  readonly size: number;
}

/**
 * Code that takes a primitive and appends vertices, in place of a geometry shader. Its function
 * takes no arguments, and works through the stream library:
 *
 * - `streamInputN(corner: u32)` gives input N of a corner as a `vec4` of its type, filled out with
 *   (0, 0, 0, 1); `streamVertexIndex(corner: u32)`, `streamPrimitiveIndex()` and the constant
 *   `streamCorners` are `u32`.
 * - `streamOutputN` is a private `vec4` of output N's type. `streamAppend()` adds them all to the
 *   strip as one vertex, and `streamRestartStrip()` ends the strip.
 */
export interface StreamStage {
  readonly entry: string;
  /** Both are absent if it passes on whichever primitives it is given. */
  readonly input?: Primitives;
  readonly output?: Primitives;
  /** Whether the corners include the neighbours', in Direct3D's order: 4 for a line, 6 for a triangle. */
  readonly adjacency?: boolean;
  readonly inputs: readonly StreamAttribute[];
  readonly outputs: readonly StreamAttribute[];
  /** For one input primitive. Later ones are dropped. */
  readonly maxVertices?: number;
  /** The names of the outputs that are meant to be recorded, if not all are. */
  readonly recorded?: readonly string[];
}

/** The shaders and states of a pass, for some values of the variants. */
export interface CompiledProgram {
  /** By variant key. Empty if the pass depends on none. */
  readonly when: Readonly<Record<string, number>>;
  /** Indices of the effect's `declarations`. Joined by line ends, they are its WGSL. */
  readonly code: readonly number[];
  /** Absent in a pixel-only pass, and in one that only records a stream. */
  readonly vertex?: string;
  /** Absent in a pass that writes only depth, or only a stream. */
  readonly fragment?: string;
  /** The same, if it may drop pixels, which should then cast no shadow. */
  readonly cutout?: string;
  /** Indices of the effect's `resources`, in the order of their bindings, after any uniform buffer. */
  readonly resources: readonly number[];
  /** The attributes that `vertex` reads: the mesh's, or the outputs of `stream`. */
  readonly inputs: readonly { readonly name: string; readonly location: number }[];
  readonly stream?: StreamStage;
  readonly state: CompiledState;
  /** The `isSet` keys of the projections that it takes from the scene. */
  readonly projections: readonly string[];
}

export interface CompiledPass {
  readonly name: string;
  readonly annotations?: Annotations;
  /** One for each set of variants that chooses valid shaders. */
  readonly programs: readonly CompiledProgram[];
}

export interface CompiledTechnique {
  readonly name: string;
  readonly annotations?: Annotations;
  /** None if it is unsupported. */
  readonly passes: readonly CompiledPass[];
  /** What it needs that WebGPU lacks. */
  readonly unsupported?: Diagnostic;
}

/** An error or a warning in a shader's source, with its place. */
export interface Diagnostic {
  readonly message: string;
  readonly file: string;
  /** Both from 1. */
  readonly line: number;
  readonly column: number;
  /** The whole account: the place, the source line, and the macros and includes that led there. */
  readonly text: string;
}

/**
 * An effect file as JSON. Its code may use the shader library of whatever it draws: `Varyings`,
 * `sourceTexel(in, uv)`, `sourceTint(in)` and `sourceSize()` in a pixel-only pass; `camera` and
 * `worldMatrix(instance)` for the standard semantics; `outputSrgb` and `outputLinear`.
 */
export interface CompiledEffect {
  readonly file: string;
  /** Every file that it included. */
  readonly includes: readonly string[];
  /** @internal */
  readonly declarations: readonly string[];
  /**
   * The size of the uniform buffer, at binding 0 of the material's group; 0 if there is none.
   * @internal
   */
  readonly bytes: number;
  /** @internal */
  readonly constants: readonly CompiledConstant[];
  /** @internal */
  readonly variants: readonly CompiledVariant[];
  /** @internal */
  readonly resources: readonly CompiledResource[];
  /** @internal */
  readonly techniques: readonly CompiledTechnique[];
  readonly warnings: readonly Diagnostic[];
}
