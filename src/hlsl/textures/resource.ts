import type { CompiledResource } from '../compiled-effect.js';
import type { AddressMode } from '../passes/state-choices.js';
import type { Place } from '../place.js';
import type { Dimension, ObjectType } from '../types/types.js';

export interface SamplerState {
  readonly descriptor: GPUSamplerDescriptor;
  /** For each axis, if it is declared. The shader does what WebGPU's samplers cannot. */
  readonly modes: readonly (AddressMode | undefined)[];
  readonly borderColor: readonly number[];
  readonly comparison?: GPUCompareFunction;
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
