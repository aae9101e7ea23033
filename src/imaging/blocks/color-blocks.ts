import type { BlockDecoder } from './block-decoder.js';
import { addChannel } from './channel-blocks.js';

export const BC1: BlockDecoder = {
  blockBytes: 8,
  format: 'rgba8unorm',
  decode(blocks, at, words) {
    decodeColors(blocks, at, words, true);
  },
};

export const BC2: BlockDecoder = {
  blockBytes: 16,
  format: 'rgba8unorm',
  decode(blocks, at, words) {
    decodeColors(blocks, at + 8, words, false);
    for (let texel = 0; texel < 16; texel++) {
      words[texel] |= (((blocks[at + (texel >> 1)] >> ((texel & 1) * 4)) & 15) * 17) << 24;
    }
  },
};

export const BC3: BlockDecoder = {
  blockBytes: 16,
  format: 'rgba8unorm',
  decode(blocks, at, words) {
    decodeColors(blocks, at + 8, words, false);
    addChannel(blocks, at, words, 3, false);
  },
};

const palette = new Int32Array(4);

/**
 * @param alone Whether this is all of the block, as in BC1. The colours are then opaque, and the
 * order of the two ends can turn the fourth into transparent black. If not, alpha is left at 0.
 */
function decodeColors(blocks: Uint8Array, at: number, words: Int32Array, alone: boolean): void {
  const first = blocks[at] | (blocks[at + 1] << 8);
  const second = blocks[at + 2] | (blocks[at + 3] << 8);
  const alpha = alone ? 255 << 24 : 0;
  const threeColors = alone && first <= second;
  palette[0] = mix(first, second, 0) | alpha;
  palette[1] = mix(first, second, 6) | alpha;
  palette[2] = mix(first, second, threeColors ? 3 : 2) | alpha;
  palette[3] = threeColors ? 0 : mix(first, second, 4) | alpha;
  let indices =
    blocks[at + 4] | (blocks[at + 5] << 8) | (blocks[at + 6] << 16) | (blocks[at + 7] << 24);
  for (let texel = 0; texel < 16; texel++, indices >>= 2) words[texel] = palette[indices & 3];
}

/** The nearest 8-bit colour to a point between two 5:6:5 colours. */
function mix(first: number, second: number, sixths: number): number {
  const rest = 6 - sixths;
  const red = (first >> 11) * rest + (second >> 11) * sixths;
  const green = ((first >> 5) & 63) * rest + ((second >> 5) & 63) * sixths;
  const blue = (first & 31) * rest + (second & 31) * sixths;
  return toByte(red, 6 * 31) | (toByte(green, 6 * 63) << 8) | (toByte(blue, 6 * 31) << 16);
}

function toByte(value: number, most: number): number {
  return ((value * 255 + (most >> 1)) / most) | 0;
}
