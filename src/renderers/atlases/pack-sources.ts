import { invalidArgument } from '../../errors/mortise-error.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { Atlases } from '../../interfaces/atlases.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

type Sources = Parameters<Atlases['pack']>[0];

/** The pictures to pack, by name: files are loaded, and pixels are copied at once. */
export function loadSources(
  assets: Assets,
  sources: Sources,
  options: LoadOptions,
): Promise<(readonly [string, DecodedImage])[]> {
  if (typeof sources !== 'object' || Symbol.toStringTag in sources) {
    const rule = 'a list of paths, or a plain object of paths and pixels';
    throw invalidArgument('The pictures to pack', rule, sources);
  }
  const named = isList(sources)
    ? [...new Set(sources)].map((path) => [path, path] as const)
    : Object.entries(sources);
  return Promise.all(
    named.map(async ([name, source]) => {
      if (typeof name !== 'string') {
        throw invalidArgument('Each picture in a list', 'a path (name pixels in an object)', name);
      }
      const loaded = typeof source === 'string';
      const image = loaded ? await assets.load(ImageAsset, source, options) : ownCopy(name, source);
      return [name, image] as const;
    }),
  );
}

function isList(sources: Sources): sources is readonly string[] {
  return Array.isArray(sources);
}

/** Recovery reads the pixels again, by when the caller may have reused the array. */
function ownCopy(name: string, image: DecodedImage): DecodedImage {
  const { width = 0, height = 0 } = (image as Partial<DecodedImage> | undefined) ?? {};
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || 'resource' in image) {
    throw invalidArgument(`Picture "${name}"`, 'a path, or pixels or a bitmap with a size', image);
  }
  if (!('data' in image)) return image;
  if (image.data.length !== width * height * 4) {
    const rule = `${width * height * 4} bytes of RGBA`;
    throw invalidArgument(`The data of "${name}"`, rule, image.data.length);
  }
  return { width, height, data: new Uint8Array(image.data) };
}
