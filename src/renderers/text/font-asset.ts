import { resolveLimits } from '../../errors/file-limits.js';
import type { FontData } from '../../formats/fonts/font-data.js';
import { readFont } from '../../formats/fonts/read-font.js';
import { assetType } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

export interface FontFile {
  readonly path: string;
  readonly data: FontData;
  /** One for each of its pages. */
  readonly pictures: readonly DecodedImage[];
}

export const FontAsset = /* @__PURE__ */ assetType<FontFile>('font', async (file) => {
  const data = readFont(file.bytes, resolveLimits(file.limits));
  const pictures = await Promise.all(
    data.pages.map(async (page) => ('file' in page ? file.load(ImageAsset, page.file) : page)),
  );
  return { path: file.path, data, pictures };
});
