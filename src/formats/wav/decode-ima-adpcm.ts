import { clamp16, decodeBlocks } from './adpcm-blocks.js';
import { invalidWav } from './wav-chunks.js';
import type { WavFormat } from './wav-format.js';

const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const INDEX_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];

/** The channels take turns, with four bytes each. */
export function decodeImaAdpcm(format: WavFormat, data: DataView): Float32Array[] {
  const { channels } = format;
  const frames = (bytes: number): number => 1 + 2 * (channels > 1 ? bytes - (bytes % 4) : bytes);

  function decode(block: DataView, channel: number, out: Float32Array): void {
    let sample = block.getInt16(channel * 4, true);
    let index = block.getUint8(channel * 4 + 2);
    if (index >= STEPS.length) throw invalidWav(`a block's step index is ${index}, above 88`);
    out[0] = sample;
    for (let at = 0; at < out.length - 1; at++) {
      const byte = block.getUint8(((1 + (at >> 3)) * channels + channel) * 4 + ((at & 7) >> 1));
      const code = at & 1 ? byte >> 4 : byte & 15;
      const step = STEPS[index];
      let change = step >> 3;
      if (code & 4) change += step;
      if (code & 2) change += step >> 1;
      if (code & 1) change += step >> 2;
      out[at + 1] = sample = clamp16(code & 8 ? sample - change : sample + change);
      index = Math.max(0, Math.min(STEPS.length - 1, index + INDEX_CHANGES[code & 7]));
    }
  }
  return decodeBlocks({ header: 4, frames, decode }, format, data);
}
