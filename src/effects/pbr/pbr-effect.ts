import { invalidArgument } from '../../errors/mortise-error.js';
import type { Rgb } from '../../interfaces/effect-capabilities.js';
import type { Texture } from '../../interfaces/texture.js';
import type { Sampler } from '../stock/classic-effect.js';
import { stockEffect, TEXTURE, type StockParameter } from '../stock/stock-effect.js';
import { StockMaterial, type StockOptions } from '../stock/stock-material.js';
import { PBR_MAPS, pbrWgsl } from './pbr.wgsl.js';

const mapParameters = PBR_MAPS.flatMap((map): [string, StockParameter][] => [
  [map, TEXTURE],
  [`${map}UvSet`, { variant: 0 }],
  [`${map}Transform`, [1, 0, 0, 1, 0, 0]],
]);

const effect = stockEffect({
  name: 'PbrEffect',
  wgsl: pbrWgsl,
  parameters: {
    baseColor: [1, 1, 1],
    alpha: 1,
    emissive: [0, 0, 0],
    emissiveStrength: 1,
    metallic: 0,
    roughness: 0.5,
    normalScale: 1,
    occlusionStrength: 1,
    alphaCutoff: 0.5,
    unlit: false,
    ...Object.fromEntries(mapParameters),
  },
  techniques: {
    opaque: [{}],
    mask: [{ cutout: 'cutout', state: { constants: { masked: 1 } } }],
    blend: [{ state: { blend: 'alphaBlend', constants: { blended: 1 } } }],
  },
});

/**
 * glTF's metallic-roughness material, lit by the scene's lights and its `Environment`. Colours are
 * in linear light. Each map scales its factor, and has a sampler, a UV set, and a transform as
 * `uvTransform` makes them.
 *
 * @example
 * new PbrEffect({ baseColor: linearRgb(0xffc040), metallic: 1, roughness: 0.3 });
 */
export class PbrEffect extends StockMaterial {
  declare baseColor: Rgb;
  /** It counts only with an `alphaMode` other than `'opaque'`. */
  declare alpha: number;
  /** 0 at first. Its map has it in blue, and roughness in green. */
  declare metallic: number;
  /** 0.5 at first. */
  declare roughness: number;
  declare emissive: Rgb;
  declare emissiveStrength: number;
  /** Scales the x and y of the normal map, whose green is up. */
  declare normalScale: number;
  declare occlusionStrength: number;
  /** With `'mask'`, a lower alpha is not drawn. */
  declare alphaCutoff: number;
  /** Shows the base colour as it is. */
  declare unlit: boolean;

  declare baseColorMap: Texture | undefined;
  declare baseColorMapSampler: Sampler | undefined;
  declare baseColorMapUvSet: 0 | 1;
  declare baseColorMapTransform: ArrayLike<number>;

  declare metallicRoughnessMap: Texture | undefined;
  declare metallicRoughnessMapSampler: Sampler | undefined;
  declare metallicRoughnessMapUvSet: 0 | 1;
  declare metallicRoughnessMapTransform: ArrayLike<number>;

  declare normalMap: Texture | undefined;
  declare normalMapSampler: Sampler | undefined;
  declare normalMapUvSet: 0 | 1;
  declare normalMapTransform: ArrayLike<number>;

  declare occlusionMap: Texture | undefined;
  declare occlusionMapSampler: Sampler | undefined;
  declare occlusionMapUvSet: 0 | 1;
  declare occlusionMapTransform: ArrayLike<number>;

  declare emissiveMap: Texture | undefined;
  declare emissiveMapSampler: Sampler | undefined;
  declare emissiveMapUvSet: 0 | 1;
  declare emissiveMapTransform: ArrayLike<number>;

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<PbrEffect> = {}) {
    super(effect);
    const { doubleSided, ...rest } = options;
    // Last, since it is part of the state.
    this.configure({ ...rest, doubleSided }, ['alphaMode', 'doubleSided']);
  }

  get alphaMode(): 'opaque' | 'mask' | 'blend' {
    return this.technique as PbrEffect['alphaMode'];
  }
  set alphaMode(mode: 'opaque' | 'mask' | 'blend') {
    if (!effect.techniques.some(({ name }) => name === mode)) {
      throw invalidArgument("A PbrEffect's alphaMode", 'opaque, mask or blend', mode);
    }
    this.technique = mode;
  }

  get doubleSided(): boolean {
    return this.state.cull === 'none';
  }
  set doubleSided(doubleSided: boolean) {
    if (doubleSided === this.doubleSided) return;
    this.state = { ...this.state, cull: doubleSided ? 'none' : undefined };
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return PBR_MAPS.filter((map) => this[map]).map((map) => `uv${this[`${map}UvSet`]}`);
  }
}
