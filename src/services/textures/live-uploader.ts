import { codeOf, errorFrom } from '../../errors/mortise-error.js';
import type { Assets } from '../../interfaces/assets.js';
import { ImageAsset } from '../../interfaces/image-asset.js';
import type { Logger } from '../../interfaces/logger.js';
import type { TextureImage, TextureOptions } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { LiveTexture } from './live-texture.js';
import type { Uploader } from './texture-uploader.js';

/**
 * Calls `reload` whenever the file at a resolved `path` changes, until the result is called.
 * `reload` never rejects.
 */
export type WatchFile = (path: string, reload: () => Promise<void>) => () => void;

/** Knows which pictures are files as they were read, and not something a game made of them. */
export class ImageFiles {
  readonly paths = new WeakMap<object, string>();

  constructor(readonly watch: WatchFile) {}

  observe(assets: Assets): Assets {
    const load: Assets['load'] = (type, path, options) => {
      const loading = assets.load(type, path, options);
      if ((type as unknown) !== ImageAsset) return loading;
      return loading.then((image) => {
        this.paths.set(image as object, assets.resolve(path, options?.beside));
        return image;
      });
    };
    return new Proxy(assets, {
      get: (target, name): unknown => (name === 'load' ? load : Reflect.get(target, name)),
    });
  }
}

/** Makes each texture that comes from a file follow that file. */
export class LiveUploader implements Uploader {
  constructor(
    private readonly plain: Uploader,
    private readonly files: ImageFiles,
    private readonly assets: Assets,
    private readonly logger: Logger,
  ) {}

  create(label: string, image: TextureImage, settings: Required<TextureOptions>): Texture {
    const picture = this.plain.create(label, image, settings);
    const path = this.files.paths.get(image);
    if (path === undefined) return picture;
    const texture = new LiveTexture(picture, () => stop());
    // In turn, since loads that overlap would share the bytes of the earlier save.
    let latest = Promise.resolve();
    const stop = this.files.watch(path, () => {
      return (latest = latest.then(() => this.reload(texture, path, settings)));
    });
    return texture;
  }

  private async reload(
    texture: LiveTexture,
    path: string,
    settings: Required<TextureOptions>,
  ): Promise<void> {
    try {
      const image = await this.assets.load(ImageAsset, path);
      if (texture.resource.disposed) return;
      texture.replace(this.plain.create(texture.label, image, settings));
    } catch (cause) {
      if (texture.resource.disposed) return;
      const context = `Texture "${path}" keeps its old picture`;
      this.logger.error(errorFrom(codeOf(cause) ?? 'file-invalid', context, cause));
    }
  }
}
