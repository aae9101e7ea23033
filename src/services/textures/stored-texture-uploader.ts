import { codeOf, errorFrom } from '../../errors/mortise-error.js';
import type { StoredTexture } from '../../formats/image-formats.js';
import { formatOf } from '../../imaging/texel-formats.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import type { Device } from '../../interfaces/device.js';
import type { Logger } from '../../interfaces/logger.js';
import type { TextureImage, TextureOptions } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTextureLimits } from '../gpu/texture-limits.js';
import { fitTexture } from './fit-texture.js';
import type { Uploader } from './texture-uploader.js';
import { writeTextureData } from './write-texture-data.js';

/** Uploads blocks, floats, levels, cubes and volumes, and leaves 8-bit pictures to `plain`. */
export class StoredTextureUploader implements Uploader {
  constructor(
    private readonly plain: Uploader,
    private readonly device: Device,
    private readonly logger: Logger,
  ) {}

  create(label: string, image: TextureImage, settings: Required<TextureOptions>): Texture {
    const { device } = this;
    const stored = storedIn(image);
    if (!stored) return this.plain.create(label, image, settings);
    checkTextureLimits(device, label, stored);

    let made = { format: 'rgba8unorm' as GPUTextureFormat, levels: 1 };
    // Only the file's own form is kept, and fitted again to a new device, which may take less.
    const resource = device.create(label, (gpu) => {
      const texture = this.#upload(gpu, label, stored, settings);
      made = { format: texture.format, levels: texture.mipLevelCount };
      return texture;
    });
    const { width, height, layers } = stored;
    const dimension = `${stored.dimension}${layers > 1 ? '-array' : ''}` as GPUTextureViewDimension;
    const view = device.create(`${label} view`, () => resource.current.createView({ dimension }));
    view.prepare();
    return {
      ...{ label, width, height, dimension, resource, view },
      get format() {
        return made.format;
      },
      levels: made.levels,
    };
  }

  #upload(
    gpu: GPUDevice,
    label: string,
    stored: StoredTexture,
    settings: Required<TextureOptions>,
  ): GPUTexture {
    try {
      const texture = fitTexture(stored, settings, gpu.features);
      const exact = settings.data && texture.format === 'rgba32float';
      const halves = !exact || !gpu.features.has('float32-filterable');
      if (exact && halves) {
        const advice = 'For exact values, read it with decodeImage.';
        this.logger.warnOnce(
          `"${label}" has 16-bit floats here: this GPU lacks float32-filterable. ${advice}`,
        );
      }
      return writeTextureData(gpu, label, texture, halves);
    } catch (cause) {
      throw errorFrom(codeOf(cause) ?? 'file-invalid', `Cannot upload "${label}"`, cause);
    }
  }
}

function storedIn(image: TextureImage): StoredTexture | undefined {
  if ('stored' in image && image.stored) return image.stored;
  if ('transcode' in image) return image;
  if ('levels' in image || 'palette' in image) return toTextureData(image as TextureSource);
  return 'data' in image && formatOf(image.data) !== 'rgba8unorm'
    ? toTextureData(image)
    : undefined;
}
