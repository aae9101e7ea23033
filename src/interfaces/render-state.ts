/**
 * With source s and destination d: `opaque` is s; `alphaBlend` s + d(1 − sₐ); `nonPremultiplied`
 * s·sₐ + d(1 − sₐ); `additive` s·sₐ + d; `premultipliedAdditive` s + d.
 */
export type BlendName =
  'opaque' | 'alphaBlend' | 'nonPremultiplied' | 'additive' | 'premultipliedAdditive';

/** `default` tests ≤ and writes; `read` only tests. */
export type DepthName = 'default' | 'read' | 'none';

/** WebGPU's depth and stencil state, less the format, which is the target's. */
export type DepthState = Omit<GPUDepthStencilState, 'format'>;

/** Which triangles are dropped, by their winding on screen. Front faces are counter-clockwise. */
export type CullName = 'none' | 'clockwise' | 'counterClockwise';

/** A common sampler: its filter, then what it does past a texture's edge. */
export type SamplerName = `${'point' | 'linear' | 'anisotropic'}${'Clamp' | 'Wrap' | 'Mirror'}`;

/** Objects in here are told apart by their contents when first seen, so do not change them. */
export interface RenderState {
  readonly blend?: BlendName | GPUBlendState;
  readonly depth?: DepthName | DepthState;
  readonly cull?: CullName;
  /** `'cw'` is for a mirrored picture: it swaps the windings, for `cull` as well. */
  readonly frontFace?: GPUFrontFace;
  /** The channels that are written: the sum of 1 for red, 2 green, 4 blue and 8 alpha. All, if absent. */
  readonly writeMask?: number;
  /** For a material's passes: what a stencil test compares with and writes. It is 0 if absent. */
  readonly stencilReference?: number;
  /** For a material's passes: the RGBA of the `'constant'` blend factor. */
  readonly blendConstant?: readonly number[];
  /** Values for the shader's `override` constants. */
  readonly constants?: Readonly<Record<string, number>>;
}
