import { decodeBlocks } from '../../imaging/blocks/decode-blocks.js';
import type { Texels } from '../../imaging/picture.js';
import { formatOf, PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { levelSize, type LevelSize } from '../../imaging/texture-levels.js';
import type { Arrangement } from './read-arrangement.js';

export function isUsual({ flipX, flipY, flipZ, swizzle }: Arrangement): boolean {
  return !flipX && !flipY && !flipZ && swizzle === 'rgba';
}

/** Flips and swizzles a texture into the usual arrangement. Blocks that need it are decoded. */
export function rearrange(texture: TextureData, arrangement: Arrangement): TextureData {
  if (isUsual(arrangement)) return texture;
  const plain = decodeBlocks(texture);
  return {
    ...plain,
    levels: plain.levels.map((data, i) => rearrangeLevel(data, levelSize(plain, i), arrangement)),
  };
}

function rearrangeLevel(data: Texels, size: LevelSize, arrangement: Arrangement): Texels {
  const { width, height, pictures } = size;
  const { flipX, flipY, flipZ, swizzle } = arrangement;
  const { array, one } = PLAIN_FORMATS[formatOf(data)];
  const result = new array(data.length);
  for (let c = 0; c < 4; c++) {
    const source = 'rgba'.indexOf(swizzle[c]);
    const constant = swizzle[c] === '1' ? one : 0;
    for (let z = 0, to = c; z < pictures; z++) {
      for (let y = 0; y < height; y++) {
        const row =
          ((flipZ ? pictures - 1 - z : z) * height + (flipY ? height - 1 - y : y)) * width;
        for (let x = 0; x < width; x++, to += 4) {
          result[to] =
            source < 0 ? constant : data[(row + (flipX ? width - 1 - x : x)) * 4 + source];
        }
      }
    }
  }
  return result;
}
