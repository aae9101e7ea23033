import { decodeBlocks } from '../blocks/decode-blocks.js';
import type { Texels } from '../picture.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { toTextureData } from '../to-texture-data.js';

/** The top level alone, in a plain format. Smaller levels would no longer match it after a change. */
export function topLevelOf(source: TextureSource): TextureData {
  const texture = toTextureData(source);
  return decodeBlocks({ ...texture, levels: [texture.levels[0]] });
}

/** Views of each layer, face or slice of a plain texture's top level. */
export function picturesOf({ width, height, levels: [data] }: TextureData): Texels[] {
  const length = width * height * 4;
  return Array.from({ length: data.length / length }, (_, picture) =>
    data.subarray(picture * length, (picture + 1) * length),
  );
}
