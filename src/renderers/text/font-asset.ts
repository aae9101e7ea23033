import type { FontData } from '../../formats/fonts/font-data.js';
import { readFont } from '../../formats/fonts/read-font.js';
import { assetType } from '../../interfaces/asset-loader.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';
import { PictureBudget } from '../../formats/picture-budget.js';

export interface FontFile {
  readonly path: string;
  readonly data: FontData;
  /** One for each of its pages. */
  readonly pictures: readonly DecodedImage[];
}

export const FontAsset = /* @__PURE__ */ assetType<FontFile>('font', async (file) => {
  const data = readFont(file.bytes, file.limits);
  const budget = new PictureBudget(file.limits);
  const pictures = await Promise.all(
    data.pages.map(async (page) =>
      'file' in page ? budget.take(() => file.load(ImageAsset, page.file)) : page,
    ),
  );
  return { path: file.path, data, pictures };
});
