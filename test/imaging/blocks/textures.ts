import { BLOCK_BYTES, isBlockFormat, PLAIN_FORMATS } from '../../../src/imaging/texel-formats.js';
import type { BlockFormat, TexelFormat, TextureData } from '../../../src/imaging/texture-data.js';
import { levelLength } from '../../../src/imaging/texture-levels.js';
import { randomNumbers } from '../../geometry/support.js';

export const BC_FORMATS = Object.keys(BLOCK_BYTES).filter((name) =>
  name.startsWith('bc'),
) as BlockFormat[];

const plain = {
  dimension: '2d',
  width: 4,
  height: 4,
  depth: 1,
  layers: 1,
  srgb: false,
  premultiplied: false,
} as const;

export function oneBlock(
  format: BlockFormat,
  bytes: number[],
  rest: Partial<TextureData> = {},
): TextureData {
  const block = new Uint8Array(BLOCK_BYTES[format]);
  block.set(bytes);
  return { ...plain, format, levels: [block], ...rest };
}

export function randomTexture(
  format: TexelFormat,
  rest: Partial<TextureData> = {},
  levelCount = 1,
  seed = 1,
): TextureData {
  const random = randomNumbers(seed).next;
  const shape = { ...plain, ...rest };
  const array = isBlockFormat(format) ? Uint8Array : PLAIN_FORMATS[format].array;
  const levels = Array.from({ length: levelCount }, (_, level) =>
    new array(levelLength(shape, format, level)).map(() => random() * 2 ** 24),
  );
  return { ...shape, format, levels };
}
