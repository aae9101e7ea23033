import { decodeBlocks } from './blocks/decode-blocks.js';
import { convertTexels } from './convert-texels.js';
import { cutOut, type PictureChoice } from './picture-of.js';
import type { Pixels } from './pixels.js';
import { unpremultiply } from './premultiply.js';
import type { TextureSource } from './texture-data.js';

/**
 * One picture of a texture, to show or to save: 8-bit, with straight alpha. Floats are clamped,
 * signed values are moved so that 0 is 128, and BC4 is grey. No curve is applied. The array is new.
 *
 * @example
 * const { width, height, data } = toPixels(texture, { level: 2 });
 */
export function toPixels(source: TextureSource, choice: PictureChoice = {}): Pixels {
  const picture = cutOut('toPixels', source, choice);
  const plain = unpremultiply(decodeBlocks(picture));
  const data =
    plain.format === 'rgba8snorm'
      ? new Uint8Array(plain.levels[0]).map(toUnsigned)
      : new Uint8Array(convertTexels(plain, { format: 'rgba8unorm' }).levels[0]);
  if (picture.format.startsWith('bc4')) {
    for (let at = 0; at < data.length; at += 4) data[at + 1] = data[at + 2] = data[at];
  }
  return { width: picture.width, height: picture.height, data };
}

function toUnsigned(bits: number): number {
  const value = Math.max(((bits << 24) >> 24) / 127, -1);
  return Math.round((value + 1) * 127.5);
}
