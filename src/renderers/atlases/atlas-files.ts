import { checkLimit } from '../../errors/file-limits.js';
import { codeOf, errorFrom, type MortiseError } from '../../errors/mortise-error.js';
import type { AtlasData } from '../../formats/atlas/atlas-data.js';
import { misfitOf } from '../../formats/atlas/misfit.js';
import { readAtlas } from '../../formats/atlas/read-atlas.js';
import { imageKind } from '../../formats/image-kind.js';
import { invalidFile } from '../../formats/invalid-file.js';
import { assetType } from '../../interfaces/asset-loader.js';
import type { Assets } from '../../interfaces/assets.js';
import type { AtlasLoadOptions } from '../../interfaces/atlases.js';
import type { Texture } from '../../interfaces/texture.js';
import type { AtlasContents } from './frame-set.js';

/** A page's picture, and the file that names it. */
export interface PageFile {
  readonly image: string;
  readonly file: string;
}

const AtlasAsset = assetType('atlas', ({ bytes, path, limits }) => {
  if (imageKind(bytes)) throw invalidFile('atlas', 'it is a picture. Load its JSON, or use `grid`');
  const atlas = readAtlas(bytes, limits);
  checkLimit(limits, 'sideFiles', atlas.related.length, 'The number of its other packs');
  return { ...atlas, path };
});

/** Reads an atlas file, and the others of its multipack, as one. */
export async function readAtlasFiles(
  assets: Assets,
  path: string,
  options: AtlasLoadOptions,
): Promise<{ pages: PageFile[]; contents: AtlasContents }> {
  const first = await assets.load(AtlasAsset, path, options);
  const others = new Set(first.related.map((name) => assets.resolve(name, first.path)));
  others.delete(first.path);
  const load = (other: string): Promise<AtlasData & { path: string }> =>
    assets.load(AtlasAsset, other, { signal: options.signal }).catch((cause: unknown) => {
      // The atlas is there, so a pack that is not must not pass for it being missing.
      if (codeOf(cause) !== 'file-missing') throw cause;
      throw errorFrom('file-invalid', `Cannot load "${first.path}"`, cause);
    });
  const files = [first, ...(await Promise.all([...others].map(load)))];

  const pages: PageFile[] = [];
  const frames: AtlasData['frames'][number][] = [];
  const clips: AtlasData['clips'][number][] = [];
  const names = new Set(files.flatMap((file) => file.frames.map(({ name }) => name)));
  for (const file of files) {
    const earlier = new Set(clips.map(({ name }) => name));
    for (const clip of file.clips.filter(({ name }) => !earlier.has(name))) {
      const stray = clip.frames.find((one) => typeof one === 'string' && !names.has(one));
      if (stray !== undefined) {
        throw faultIn(file.path, `animations.${clip.name} has "${stray}", which is not a frame`);
      }
      const moved = clip.frames.map((one) => (typeof one === 'number' ? one + frames.length : one));
      clips.push({ ...clip, frames: moved });
    }
    for (const frame of file.frames) frames.push({ ...frame, page: frame.page + pages.length });
    for (const named of file.pages) {
      const image = (pages.length === 0 ? options.image : undefined) ?? named;
      if (!image) {
        throw faultIn(file.path, 'its "image" is missing. Give one as the option `image`');
      }
      pages.push({ image, file: file.path });
    }
  }
  return { pages, contents: { frames, clips, slices: first.slices, scale: first.scale } };
}

export function checkFramesFit(
  { frames }: AtlasContents,
  pages: readonly PageFile[],
  textures: readonly Texture[],
): void {
  for (const frame of frames) {
    const { file, image } = pages[frame.page];
    const fault = misfitOf(frame, image, textures[frame.page]);
    if (fault) throw faultIn(file, fault);
  }
}

function faultIn(path: string, fault: string): MortiseError {
  return errorFrom('file-invalid', `Cannot load "${path}"`, invalidFile('atlas', fault));
}
