import { checkOptionNames } from '../../errors/options.js';
import { convertTexels } from '../convert-texels.js';
import { ditherOffset } from '../dither.js';
import type { Picture } from '../picture.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { levelSize } from '../texture-levels.js';
import { checkPalette, type IndexedPicture, type IndexedTexture } from './indexed.js';
import { PaletteMatcher } from './palette-matcher.js';

/** The options of `mapToPalette`. */
export interface PaletteOptions {
  /** Up to 256 colours of 8-bit RGBA. */
  readonly palette: Uint8Array;
  /** Mixes two entries, in a 4×4 pattern, for a colour between them. False by default. */
  readonly dither?: boolean;
}

/**
 * Gives each texel, of every level, the nearest colour of a palette. A colour that the palette has
 * is kept, even with dither.
 *
 * @example
 * const { levels } = mapToPalette(generateMips(expandPalette(indexed)), { palette, dither: true });
 */
export function mapToPalette(source: TextureData, options: PaletteOptions): IndexedTexture;
export function mapToPalette(source: Picture, options: PaletteOptions): IndexedPicture;
export function mapToPalette(
  source: TextureSource,
  options: PaletteOptions,
): IndexedTexture | IndexedPicture;
export function mapToPalette(
  source: TextureSource,
  options: PaletteOptions,
): IndexedTexture | IndexedPicture {
  checkOptionNames('mapToPalette', options, ['palette', 'dither']);
  const { palette, dither = false } = options;
  checkPalette('mapToPalette', palette);
  const texture = convertTexels(source, { format: 'rgba8unorm' });
  const matcher = new PaletteMatcher(palette, !texture.premultiplied, dither);
  const levels = texture.levels.map((data, level) => {
    const { width, height, depth, pictures } = levelSize(texture, level);
    const indices = new Uint8Array(data.length / 4);
    for (let picture = 0, at = 0; picture < pictures; picture++) {
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++, at++) {
          indices[at] = matcher.match(data, at * 4, 0.5 + ditherOffset(x, y, picture % depth));
        }
      }
    }
    return indices;
  });
  const { dimension, width, height, depth, layers, srgb, premultiplied } = texture;
  if (!('levels' in source)) return { width, height, indices: levels[0], palette };
  return { dimension, width, height, depth, layers, levels, palette, srgb, premultiplied };
}
