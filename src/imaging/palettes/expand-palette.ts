import { invalidArgument } from '../../errors/mortise-error.js';
import type { Pixels } from '../pixels.js';
import type { TextureData, TextureShape } from '../texture-data.js';
import { levelSize } from '../texture-levels.js';
import { checkShape, toTextureData } from '../to-texture-data.js';
import { checkPalette, type IndexedPicture, type IndexedTexture } from './indexed.js';

/**
 * Looks up every index, to give 8-bit RGBA. An index beyond the palette is opaque white.
 *
 * @example
 * const mips = generateMips(expandPalette({ width, height, indices, palette }));
 */
export function expandPalette(source: IndexedPicture): Pixels;
export function expandPalette(source: IndexedTexture): TextureData;
export function expandPalette(source: IndexedPicture | IndexedTexture): Pixels | TextureData {
  checkPalette('expandPalette', (Object(source) as Partial<IndexedPicture>).palette);
  const colors = new Uint32Array(256).fill(0xffffffff);
  new Uint8Array(colors.buffer).set(source.palette);
  const { width, height } = source;
  if (!('levels' in source)) {
    const shape = { dimension: '2d', width, height, depth: 1, layers: 1 } as const;
    return { width, height, data: expand(source.indices, colors, shape, 0) };
  }
  const { dimension, depth, layers, srgb, premultiplied } = source;
  const shape = { dimension, width, height, depth, layers };
  const levels = source.levels.map((indices, level) => expand(indices, colors, shape, level));
  return toTextureData({ ...shape, format: 'rgba8unorm', levels, srgb, premultiplied });
}

function expand(
  indices: unknown,
  colors: Uint32Array,
  shape: TextureShape,
  level: number,
): Uint8Array {
  checkShape(shape);
  const { width, height, pictures } = levelSize(shape, level);
  const count = width * height * pictures;
  if (!(indices instanceof Uint8Array) || indices.length !== count) {
    const found = indices instanceof Uint8Array ? `one of ${indices.length}` : typeof indices;
    throw invalidArgument(`The indices of level ${level}`, `a Uint8Array of ${count}`, found);
  }
  const texels = new Uint32Array(count);
  for (let at = 0; at < count; at++) texels[at] = colors[indices[at]];
  return new Uint8Array(texels.buffer);
}
