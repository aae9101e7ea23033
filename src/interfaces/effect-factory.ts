import type { MaterialMap, ModelMaterial } from '../formats/model/material.js';
import type { CompressedTransfer } from '../radiance/transfer.js';
import { token } from '../wiring/token.js';
import type { Material } from './material.js';
import type { Texture } from './texture.js';

/** The name of one of a `ModelMaterial`'s textures, such as `baseColorMap`. */
export type MapName = {
  [Name in keyof ModelMaterial]-?: NonNullable<ModelMaterial[Name]> extends MaterialMap
    ? Name
    : never;
}[keyof ModelMaterial];

/** A map of a material, loaded. */
export interface LoadedMap extends Pick<MaterialMap, 'transform'> {
  readonly uvSet: 0 | 1;
  readonly texture: Texture;
  readonly sampler: GPUSamplerDescriptor;
}

/** What an `EffectFactory` is given beside a material's description. */
export interface MaterialContext {
  /** The names of the attributes that the meshes of this material have. */
  readonly attributes: readonly string[];
  /** The part's baked light, if it has any, for a `RadianceEffect`. */
  readonly transfer?: CompressedTransfer;
  /**
   * Loads one of the description's maps, if it has that one. The model owns the texture. One that
   * is missing or cannot be read gives a placeholder, and a warning.
   */
  readonly loadMap: (name: MapName) => Promise<LoadedMap | undefined>;
}

/** Turns a model's descriptions into materials. Bind another, and every model is restyled. */
export interface EffectFactory {
  create(description: ModelMaterial, context: MaterialContext): Material | Promise<Material>;
}

export const EffectFactory = token<EffectFactory>('EffectFactory');
