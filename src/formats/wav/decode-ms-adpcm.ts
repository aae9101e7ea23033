import { clamp16, decodeBlocks } from './adpcm-blocks.js';
import { invalidWav } from './wav-chunks.js';
import type { WavFormat } from './wav-format.js';

const ADAPTATION = [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];
const COEFFICIENTS = 22;
/** Far beyond what 16 bits can use, and keeps a damaged block's numbers finite. */
const LARGEST_DELTA = 2 ** 21;

/** The channels take turns, with half a byte each. */
export function decodeMsAdpcm(format: WavFormat, data: DataView): Float32Array[] {
  const { channels, chunk } = format;
  const pairs = chunk.byteLength >= COEFFICIENTS ? chunk.getUint16(20, true) : 0;
  if (pairs === 0 || chunk.byteLength < COEFFICIENTS + pairs * 4) {
    throw invalidWav('its "fmt " chunk lacks the ADPCM coefficients');
  }
  const frames = (bytes: number): number => 2 + Math.floor(bytes * 2);

  function decode(block: DataView, channel: number, out: Float32Array): void {
    const pair = block.getUint8(channel);
    if (pair >= pairs) throw invalidWav(`a block uses predictor ${pair}, and there are ${pairs}`);
    const lastWeight = chunk.getInt16(COEFFICIENTS + pair * 4, true);
    const olderWeight = chunk.getInt16(COEFFICIENTS + pair * 4 + 2, true);
    let delta = block.getInt16(channels + channel * 2, true);
    out[1] = block.getInt16(channels * 3 + channel * 2, true);
    out[0] = block.getInt16(channels * 5 + channel * 2, true);
    for (let at = 2; at < out.length; at++) {
      const place = (at - 2) * channels + channel;
      const byte = block.getUint8(channels * 7 + (place >> 1));
      const code = place & 1 ? byte & 15 : byte >> 4;
      const predicted = Math.floor((out[at - 1] * lastWeight + out[at - 2] * olderWeight) / 256);
      out[at] = clamp16(predicted + (code & 8 ? code - 16 : code) * delta);
      delta = Math.max(16, Math.min(LARGEST_DELTA, (ADAPTATION[code] * delta) >> 8));
    }
  }
  return decodeBlocks({ header: 7, frames, decode }, format, data);
}
