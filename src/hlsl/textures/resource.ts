import type { CompiledResource } from '../compiled-effect.js';
import type { Place } from '../place.js';
import type { Dimension, ObjectType } from '../types/types.js';

export interface SamplerState {
  readonly descriptor: GPUSamplerDescriptor;
  /** WebGPU has no border addressing, so the shader fades to the colour along these axes. */
  readonly border?: { readonly axes: readonly boolean[]; readonly color: readonly number[] };
  /** The WGSL operator of `ComparisonFunc`. */
  readonly comparison?: string;
  readonly lodBias?: number;
}

/** A texture, buffer or sampler: a global, or an item of a global array. */
export interface Resource {
  /** In WGSL. */
  readonly name: string;
  readonly type: ObjectType;
  readonly place: Place;
  readonly about: Omit<CompiledResource, 'layout' | 'sampler'>;
  /** Its `t` or `s` register. */
  readonly slot?: number;
  readonly state?: SamplerState;
  /** A texture's, from its type or else its first use. */
  dimension?: Dimension;
  /** The one that a Direct3D 9 sampler reads. */
  texture?: Resource;
}
