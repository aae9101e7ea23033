import type { Mesh } from '../geometry/mesh.js';
import type { RenderState } from './render-state.js';
import type {
  EffectPass,
  MaterialResource,
  ParameterValue,
  ShaderEffect,
} from './shader-effect.js';

/** A pass as a material would draw it now: its state has the material's own, and its variants. */
export interface MaterialPass extends EffectPass {
  /** The attributes that a mesh must have. */
  readonly needs: readonly string[];
  /** The layout of a bind group 1 that the material's painter fills, in place of the lights'. */
  readonly painterGroup?: readonly GPUBindGroupLayoutEntry[];
}

/** Bones that a material holds itself. They bend those of its meshes that have no `Skin`. */
export interface BoneTransforms {
  /** 4×4 matrices, end to end. */
  readonly matrices: Float32Array;
  /** Counts the changes to them. */
  readonly version: number;
  /** How many of a vertex's bones count, with a `Skin` too. */
  readonly influences: number;
}

/** An effect with values for its parameters. It needs no device, and nothing has to dispose it. */
export interface Material {
  readonly effect: ShaderEffect;
  /** The name of the technique to draw with: at first, the first that is supported. */
  technique: string;
  /** Laid over the state of each pass. Replace it rather than change it. */
  state: RenderState;

  /**
   * Sets a constant, texture, sampler, buffer or variant. Numbers are copied, and nothing is
   * allocated.
   *
   * @example
   * material.set('lights[1].color', [1, 0.5, 0]).set('ramp', texture);
   */
  set(name: string, value: ParameterValue): this;
  /** A vector, matrix or array comes as a live view, with any padding that WGSL gives it. */
  get(name: string): ParameterValue;
  /** An independent copy. */
  clone(): this;

  /** @internal The same array until the technique, the state or a variant changes. */
  readonly passes: readonly MaterialPass[];
  /** @internal */
  readonly bones?: BoneTransforms;
  /** @internal The name of the module that draws it, if `meshes` alone cannot. */
  readonly drawnBy?: string;
  /** @internal Throws unless it suits the mesh, for a material that needs more than attributes. */
  checkMesh?(mesh: Mesh): void;
  /** @internal The uniform buffers' contents. */
  readonly constants: Int32Array;
  /** @internal In the order of the effect's `resources`. */
  readonly resources: readonly MaterialResource[];
}
