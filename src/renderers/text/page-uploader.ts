import { unpackPage } from '../../formats/fonts/page-texels.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { DecodedImage } from '../../interfaces/image-asset.js';
import type { Surface } from '../../interfaces/surface.js';
import type { TextureLoader } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import type { FontFile } from './font-asset.js';

/** Makes the textures of a font file. */
export class PageUploader {
  constructor(
    private readonly textures: TextureLoader,
    private readonly surface: Surface,
  ) {}

  async upload({ path, data, pictures }: FontFile, index: number, mips: boolean): Promise<Texture> {
    const page = data.pages[index];
    const label = `${path} page ${index}`;
    if (data.distanceRange) {
      return this.textures.create(pictures[index], { label, data: true, mips: false });
    }
    const pixels = await this.#pixelsOf(pictures[index]);
    const premultiplied = 'file' in page ? unpackPage(pixels, page) : page;
    return this.textures.create(premultiplied ?? pixels, { label, data: !!premultiplied, mips });
  }

  /** A browser's bitmap gives up its exact values only by way of the GPU. */
  async #pixelsOf(picture: DecodedImage): Promise<Pixels> {
    if ('data' in picture) return picture;
    const texture = this.textures.create(picture, { data: true, mips: false });
    try {
      return await this.surface.read(texture);
    } finally {
      this.textures.release(texture);
    }
  }
}
