import { codeOf, errorFrom, invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { Assets } from '../../interfaces/assets.js';
import type { Font, FontDescription, FontLoadOptions, Fonts } from '../../interfaces/font.js';
import type { Surface } from '../../interfaces/surface.js';
import type { TextureCache } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { cancelled } from '../../services/assets/shared-loads.js';
import { createBuiltInFont } from './built-in-font.js';
import { FontAsset } from './font-asset.js';
import { PageUploader } from './page-uploader.js';
import { TableFont } from './table-font.js';

const LOAD_OPTIONS = ['fallback', 'mips', 'beside', 'signal', 'onProgress'];

export class FontLibrary implements Fonts {
  private readonly uploader: PageUploader;
  private readonly lender = (): Font => this.builtIn;
  /** Made here, because a closure in the getter would cost an allocation at every text. */
  private readonly uploadBuiltIn = (pixels: Pixels): Texture =>
    this.textures.create(pixels, { label: 'built-in font', data: true, mips: false });
  private made: Font | undefined;
  private disposed = false;

  constructor(
    private readonly assets: Assets,
    private readonly textures: TextureCache,
    surface: Surface,
  ) {
    this.uploader = new PageUploader(textures, surface);
  }

  get builtIn(): Font {
    return (this.made ??= createBuiltInFont(this.uploadBuiltIn));
  }

  create(description: FontDescription): Font {
    return new TableFont(description, { lender: this.lender });
  }

  async load(path: string, options: FontLoadOptions = {}): Promise<Font> {
    checkOptionNames('Fonts.load', options, LOAD_OPTIONS);
    const fallback = options.fallback === undefined ? undefined : codeOfCharacter(options.fallback);
    const file = await this.assets.load(FontAsset, path, options);
    const { data } = file;
    const pages: Texture[] = [];
    const release = (): void => {
      for (const page of pages) this.textures.release(page);
    };
    const checkWanted = (): void => {
      if (this.disposed || options.signal?.aborted) throw cancelled(file.path);
    };
    try {
      for (let page = 0; page < data.pages.length; page++) {
        checkWanted();
        pages.push(await this.uploader.upload(file, page, options.mips ?? false));
      }
      checkWanted();
      const description = {
        ...data,
        name: data.name || path,
        pages,
        fallback: fallback ?? data.fallback,
      };
      return new TableFont(description, { lender: this.lender, release });
    } catch (cause) {
      release();
      const code = codeOf(cause) ?? 'file-invalid';
      if (code === 'cancelled') throw cause;
      throw errorFrom(
        code === 'invalid-argument' ? 'file-invalid' : code,
        `Cannot load "${file.path}"`,
        cause,
      );
    }
  }

  dispose(): void {
    this.disposed = true;
  }
}

function codeOfCharacter(character: unknown): number | undefined {
  if (typeof character === 'string' && /^.$/su.test(character)) return character.codePointAt(0);
  throw invalidArgument("A font's fallback", 'one character', character);
}
