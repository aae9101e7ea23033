import { imageKind } from '../../formats/image-kind.js';
import { pathToUri } from '../../formats/model/side-files.js';
import type { TiledImage, TiledMap } from '../../formats/tiled/tiled-map.js';
import type { Pixels } from '../../imaging/pixels.js';
import { assetType } from '../../interfaces/asset-loader.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import { ImageAsset } from '../../interfaces/image-asset.js';
import type { TextureLoader } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { BytesAsset } from '../../services/assets/basic-assets.js';
import { PictureBudget } from '../../formats/picture-budget.js';
import { isUrl } from '../../text/is-url.js';

/** Tiled writes plain paths, so beside a URL a `#` or `%` in a name must be escaped. */
export function pathBeside(mapPath: string, path: string): string {
  return isUrl(mapPath) && !isUrl(path) ? pathToUri(path) : path;
}

/** A browser's decoder gives no pixels to change, so every host uses the engine's own. */
const PngPixels = /* @__PURE__ */ assetType('PNG', async ({ bytes, limits }) =>
  (await import('../../formats/png/decode-png.js')).decodePng(bytes, limits),
);

/** Holds the textures of one map. They have no mips, whose lower levels would mix tiles. */
export class MapTextures {
  readonly #held = new Map<TiledImage, Texture>();

  constructor(
    private readonly assets: Assets,
    private readonly textures: TextureLoader,
    private readonly warn: (message: string) => void,
  ) {}

  readonly get = (image: TiledImage): Texture => this.#held.get(image) as Texture;

  /** Waits for every image even if one fails, so that `dispose` then leaves nothing behind. */
  async load(map: TiledMap, options: LoadOptions & { beside: string }): Promise<void> {
    const images = [
      ...map.tilesets.flatMap((tileset) => [tileset, ...tileset.tiles.values()]),
      ...map.layers.filter((layer) => layer.kind === 'image'),
    ].flatMap(({ image }) => image ?? []);
    const budget = new PictureBudget(this.assets.limits);
    const hold = async (image: TiledImage): Promise<Texture> => {
      this.#held.set(image, await this.#loadOne(image, options));
      return this.get(image);
    };
    const results = await Promise.allSettled(images.map((image) => budget.take(() => hold(image))));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  dispose(): void {
    for (const texture of this.#held.values()) this.textures.release(texture);
    this.#held.clear();
  }

  async #loadOne(image: TiledImage, options: LoadOptions & { beside: string }): Promise<Texture> {
    const { assets, textures } = this;
    const { transparentColor } = image;
    const path = image.path ? pathBeside(options.beside, image.path) : options.beside;
    if (!image.bytes && transparentColor === undefined) {
      return textures.load(path, { ...options, mips: false });
    }
    const bytes = image.bytes ?? (await assets.load(BytesAsset, path, options));
    const load: Assets['load'] = (type, part) => assets.load(type, part, options);
    const settings = { label: path, mips: false };
    if (transparentColor !== undefined) {
      if (imageKind(bytes) === 'png') {
        const pixels = await assets.decode(PngPixels, { path, bytes, load });
        return textures.create(clearColor(pixels, transparentColor), settings);
      }
      this.warn(`"${image.path}" is drawn without its transparent colour. Save it as a PNG.`);
    }
    return textures.create(await assets.decode(ImageAsset, { path, bytes, load }), settings);
  }
}

function clearColor(pixels: Pixels, color: number): Pixels {
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === color) data[at + 3] = 0;
  }
  return pixels;
}
