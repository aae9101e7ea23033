import { unknownName } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { decodeBlocks } from './blocks/decode-blocks.js';
import { roundRow } from './round-row.js';
import { formatOf, PLAIN_FORMATS } from './texel-formats.js';
import type { PlainFormat, TextureData, TextureSource } from './texture-data.js';
import { levelSize } from './texture-levels.js';
import { toTextureData } from './to-texture-data.js';

/** The options of `convertTexels`. */
export interface ConvertTexelsOptions {
  readonly format: PlainFormat;
  /** Rounds with a 4×4 ordered dither, which hides bands. False by default. */
  readonly dither?: boolean;
}

/**
 * Stores every level in another plain format. Values keep their meaning, and are clamped to what
 * the format holds. Blocks are decoded first. A texture that has the format is returned as it is.
 *
 * @example
 * const bytes = convertTexels(heights, { format: 'rgba8unorm', dither: true });
 */
export function convertTexels(source: TextureSource, options: ConvertTexelsOptions): TextureData {
  checkOptionNames('convertTexels', options, ['format', 'dither']);
  const { format, dither = false } = options;
  const formats = Object.keys(PLAIN_FORMATS);
  if (!formats.includes(format)) throw unknownName('plain format', format, formats);
  const texture = decodeBlocks(toTextureData(source));
  if (texture.format === format) return texture;

  const { array, one } = PLAIN_FORMATS[format];
  const rounding = { format, dither };
  const oldOne = PLAIN_FORMATS[formatOf(texture.levels[0])].one;
  // −128 stands for −1, as −127 does.
  const least = texture.format === 'rgba8snorm' ? -oldOne : -Infinity;
  const levels = texture.levels.map((data, level) => {
    const { width, height, depth } = levelSize(texture, level);
    const converted = new array(data.length);
    const row = new Float64Array(width * 4);
    for (let line = 0, start = 0; start < data.length; line++, start += row.length) {
      row.set(data.subarray(start, start + row.length));
      for (let at = 0; at < row.length; at++) row[at] = (Math.max(row[at], least) * one) / oldOne;
      roundRow(row, rounding, line % height, Math.floor(line / height) % depth);
      converted.set(row, start);
    }
    return converted;
  });
  return { ...texture, format, levels };
}
