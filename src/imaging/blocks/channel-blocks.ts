import type { BlockDecoder } from './block-decoder.js';

/** BC4 has one channel and BC5 two. The other colours are 0, and alpha is 1. */
export function channelDecoder(channels: 1 | 2, signed: boolean): BlockDecoder {
  const black = (signed ? 127 : 255) << 24;
  return {
    blockBytes: channels * 8,
    format: signed ? 'rgba8snorm' : 'rgba8unorm',
    decode(blocks, at, words) {
      for (let texel = 0; texel < 16; texel++) words[texel] = black;
      addChannel(blocks, at, words, 0, signed);
      if (channels === 2) addChannel(blocks, at + 8, words, 1, signed);
    },
  };
}

const ramp = new Uint8Array(8);

/** Decodes 8 bytes (two ends and 3-bit indices) into a channel of `words` that is still 0. */
export function addChannel(
  blocks: Uint8Array,
  at: number,
  words: Int32Array,
  channel: number,
  signed: boolean,
): void {
  // Signed values are raised by 128, so that both kinds compare and round alike.
  const bias = signed ? 128 : 0;
  const steps = (blocks[at] ^ bias) > (blocks[at + 1] ^ bias) ? 7 : 5;
  // −128 stands for −1, as −127 does.
  const least = signed ? 1 : 0;
  const first = Math.max(blocks[at] ^ bias, least);
  const second = Math.max(blocks[at + 1] ^ bias, least);
  ramp[0] = first ^ bias;
  ramp[1] = second ^ bias;
  ramp[6] = least ^ bias;
  ramp[7] = 255 ^ bias;
  for (let step = 1; step < steps; step++) {
    ramp[step + 1] = ((first * (steps - step) + second * step + (steps >> 1)) / steps) ^ bias;
  }
  for (let texel = 0, from = at + 2; texel < 16; from += 3) {
    let indices = blocks[from] | (blocks[from + 1] << 8) | (blocks[from + 2] << 16);
    for (const end = texel + 8; texel < end; texel++, indices >>= 3) {
      words[texel] |= ramp[indices & 7] << (channel * 8);
    }
  }
}
