import { checkWhole } from '../../errors/check-whole.js';
import { codeOf, errorFrom } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Assets } from '../../interfaces/assets.js';
import type {
  Atlas,
  Atlases,
  AtlasLoadOptions,
  GridOptions,
  PackOptions,
} from '../../interfaces/atlases.js';
import type { TextureCache, TextureLoadOptions } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { cancelled } from '../../services/assets/shared-loads.js';
import { PictureBudget } from '../../formats/picture-budget.js';
import { checkTexture } from '../sprites/check-texture.js';
import { checkFramesFit, readAtlasFiles, type PageFile } from './atlas-files.js';
import { FrameSet } from './frame-set.js';
import { gridFrames } from './grid-frames.js';
import { layOutPages } from './lay-out-pages.js';
import { loadSources } from './pack-sources.js';
import type { PagePainter } from './page-painter.js';

const COMMON = ['clips', 'frameDuration', 'data', 'srgb', 'mips', 'beside', 'signal', 'onProgress'];
const GRID = ['frameWidth', 'frameHeight', 'margin', 'spacing', 'count'];
const PACK = ['extrude', 'padding', 'pageSize'];

export class AtlasBuilder implements Atlases {
  constructor(
    private readonly assets: Assets,
    private readonly textures: TextureCache,
    private readonly painter: PagePainter,
  ) {}

  async load(path: string, options: AtlasLoadOptions = {}): Promise<Atlas> {
    checkOptionNames('atlases.load', options, ['image', ...COMMON]);
    const { pages, contents } = await readAtlasFiles(this.assets, path, options);
    const budget = new PictureBudget(this.assets.limits);
    const held: Texture[] = [];
    const loads = await Promise.allSettled(
      pages.map((page, at) =>
        this.loadPage(page, options, budget, (texture) => (held[at] = texture)),
      ),
    );
    const free = (): void => held.forEach((texture) => this.textures.release(texture));
    return freeingOnFailure(free, () => {
      for (const load of loads) if (load.status === 'rejected') throw load.reason;
      checkFramesFit(contents, pages, held);
      return new FrameSet(held, contents, options, free);
    });
  }

  async grid(picture: string | Texture, options: GridOptions): Promise<Atlas> {
    checkOptionNames('atlases.grid', options, [...GRID, ...COMMON]);
    const owned = typeof picture === 'string';
    const sheet = owned ? await this.textures.load(picture, options) : checkTexture(picture);
    const free = (): void => {
      if (owned) this.textures.release(sheet);
    };
    return freeingOnFailure(
      free,
      () => new FrameSet([sheet], { frames: gridFrames(sheet, options) }, options, free),
    );
  }

  async pack(sources: Parameters<Atlases['pack']>[0], options: PackOptions = {}): Promise<Atlas> {
    checkOptionNames('atlases.pack', options, [...PACK, ...COMMON]);
    const { extrude = 1, padding = 2, pageSize = 2048, data = false } = options;
    const { srgb = this.textures.forceSrgb && !data, mips = this.textures.generateMips } = options;
    checkWhole('extrude', extrude, 0);
    checkWhole('padding', padding, 0);
    checkWhole('pageSize', pageSize, 1);
    const images = await loadSources(this.assets, sources, options);
    if (options.signal?.aborted) throw cancelled('the packed atlas');
    const { frames, pages } = layOutPages(images, { extrude, padding, pageSize });
    const placed = frames.map(({ page, region }, at) => ({ page, region, image: images[at][1] }));

    const painted: Texture[] = [];
    const free = (): void => painted.forEach(({ resource }) => resource.dispose());
    return freeingOnFailure(free, () => {
      pages.forEach((size, index) => {
        const label = `atlas page ${index}`;
        const pictures = placed.filter(({ page }) => page === index);
        painted.push(this.painter.paint({ label, ...size, extrude, pictures, data, srgb, mips }));
      });
      return new FrameSet(painted, { frames }, options, free);
    });
  }

  private async loadPage(
    { image, file }: PageFile,
    options: TextureLoadOptions,
    budget: PictureBudget,
    hold: (texture: Texture) => Texture,
  ): Promise<void> {
    try {
      await budget.take(() => this.textures.load(image, { ...options, beside: file }).then(hold));
    } catch (cause) {
      // The atlas is there, so a picture that is not must not pass for it being missing.
      const code = codeOf(cause) ?? 'file-invalid';
      const context = `Cannot load the image of "${file}"`;
      throw errorFrom(code === 'file-missing' ? 'file-invalid' : code, context, cause);
    }
  }
}

function freeingOnFailure(free: () => void, make: () => Atlas): Atlas {
  try {
    return make();
  } catch (error) {
    free();
    throw error;
  }
}
