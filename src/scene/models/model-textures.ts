import { messageOf, MortiseError } from '../../errors/mortise-error.js';
import { ignoresAlpha, type MapSampler, type ModelMaterial } from '../../formats/model/material.js';
import type { Model } from '../../formats/model/model.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { Assets } from '../../interfaces/assets.js';
import type { LoadedMap, MapName } from '../../interfaces/effect-factory.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';
import type {
  TextureImage,
  TextureLoader,
  TextureOptions,
} from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { PictureBudget } from '../../formats/picture-budget.js';

const flat = (...color: number[]): Pixels => ({
  width: 1,
  height: 1,
  data: Uint8Array.of(...color, 255),
});

/** Magenta and black squares. */
function checkers(): Pixels {
  const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, at) => {
    const lit = ((at >> 5) ^ (at >> 11)) & 1;
    return at % 4 === 3 || (lit && at % 4 !== 1) ? 255 : 0;
  });
  return { width: 64, height: 64, data };
}

/** A missing colour must be plain to see. For the other maps, what has no effect looks best. */
const PLACEHOLDERS: Record<MapName, () => Pixels> = {
  baseColorMap: checkers,
  metallicRoughnessMap: () => flat(255, 255, 255),
  normalMap: () => flat(128, 128, 255),
  occlusionMap: () => flat(255, 255, 255),
  emissiveMap: () => flat(0, 0, 0),
};

interface Decoding {
  readonly label: string;
  readonly image?: DecodedImage;
  /** Why there is no image, unless the reader has warned of that. */
  readonly fault?: string;
}

/** The textures of one model. Each image is decoded once, when a material first asks for it. */
export class ModelTextures {
  readonly #images = new Map<number, Promise<Decoding>>();
  readonly #textures = new Map<string, Texture>();
  readonly #budget: PictureBudget;
  #disposed = false;

  constructor(
    private readonly model: Model,
    private readonly assets: Assets,
    private readonly loader: TextureLoader,
    private readonly warnings: Set<string>,
  ) {
    this.#budget = new PictureBudget(assets.limits);
  }

  async load(material: ModelMaterial, name: MapName): Promise<LoadedMap | undefined> {
    const map = material[name];
    if (!map) return undefined;
    const { fallbackImage, uvSet, transform } = map;
    let index = map.image;
    if (fallbackImage !== undefined && !(await this.#decode(index)).image) index = fallbackImage;
    const { label, image, fault } = await this.#decode(index);
    if (fault) this.warnings.add(`${fault} A placeholder stands in for it.`);
    if (this.#disposed) {
      throw new MortiseError('cancelled', `The model of "${label}" has been disposed.`);
    }

    const options: TextureOptions = {
      // Where alpha goes unused, premultiplying would lose the colour beneath it.
      data: name !== 'baseColorMap' || ignoresAlpha(material),
      srgb: name === 'baseColorMap' || name === 'emissiveMap',
      mips: true,
    };
    const key = JSON.stringify([image ? index : name, options]);
    const texture =
      this.#textures.get(key) ??
      this.loader.create(image ? formOf(image) : PLACEHOLDERS[name](), { ...options, label });
    this.#textures.set(key, texture);
    return { texture, uvSet: uvSet === 1 ? 1 : 0, transform, sampler: samplerOf(map.sampler) };
  }

  /** Each texture keeps the pixels that it needs, so these would be a second copy. */
  forgetImages(): void {
    this.#images.clear();
  }

  dispose(): void {
    this.#disposed = true;
    for (const texture of this.#textures.values()) this.loader.release(texture);
    this.#textures.clear();
    this.forgetImages();
  }

  #decode(index: number): Promise<Decoding> {
    const decoding = this.#images.get(index) ?? this.#decodeAnew(index);
    this.#images.set(index, decoding);
    return decoding;
  }

  async #decodeAnew(index: number): Promise<Decoding> {
    const { name, bytes } = this.model.images[index];
    const label = name || `image ${index}`;
    if (!bytes) return { label };
    try {
      const { assets } = this;
      const file = { path: label, bytes, load: assets.load.bind(assets) };
      return { label, image: await this.#budget.take(() => assets.decode(ImageAsset, file)) };
    } catch (error) {
      return { label, fault: messageOf(error).replace(/\.?$/, '.') };
    }
  }
}

/** Blocks and mips are kept. A material can use only one picture, and gains nothing from 16 bits. */
function formOf(image: DecodedImage): TextureImage {
  const stored = 'stored' in image ? image.stored : undefined;
  if (stored?.dimension !== '2d' || stored.layers > 1) return image;
  return 'format' in stored && stored.format === 'rgba16unorm' ? image : stored;
}

function samplerOf(sampler: MapSampler): GPUSamplerDescriptor {
  return sampler.mipmapFilter ? sampler : { ...sampler, lodMaxClamp: 0 };
}
