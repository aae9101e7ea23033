import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { decodeImaAdpcm } from './decode-ima-adpcm.js';
import { decodeMsAdpcm } from './decode-ms-adpcm.js';
import { decodeFloats, decodeIntegers } from './decode-pcm.js';
import { invalidWav, readChunks } from './wav-chunks.js';
import { readFormat } from './wav-format.js';

export interface DecodedWav {
  readonly channels: readonly Float32Array[];
  readonly sampleRate: number;
  /** These three are in seconds. */
  readonly duration: number;
  readonly loopStart: number;
  readonly loopEnd: number;
}

/** By format tag. */
const DECODERS: Partial<Record<number, typeof decodeIntegers>> = {
  1: decodeIntegers,
  2: decodeMsAdpcm,
  3: decodeFloats,
  17: decodeImaAdpcm,
};

/** Gives nothing for a sound WAV in another encoding, such as µ-law. */
export function decodeWav(
  bytes: Uint8Array,
  limits: Limits = DEFAULT_LIMITS,
): DecodedWav | undefined {
  const chunks = readChunks(bytes);
  const format = readFormat(chunks.get('fmt '));
  const data = chunks.get('data');
  if (!data) throw invalidWav('it has no "data" chunk');
  // No encoding has fewer than 4 bits a sample, and each becomes 32.
  const decoded = data.byteLength * (32 / Math.max(format.bits, 4));
  checkLimit(limits, 'bytes', Math.ceil(decoded), 'The decoded size of its samples');
  let channels = DECODERS[format.tag]?.(format, data);
  if (!channels) return undefined;

  // The last block of ADPCM is padded, and "fact" has the true length. Some writers halve that
  // for stereo, so it counts only if it falls in that block.
  const fact = chunks.get('fact');
  const stated = format.bits === 4 && fact && fact.byteLength >= 4 && fact.getUint32(0, true);
  if (stated && channels[0].length - stated < (format.blockAlign * 2) / format.channels) {
    channels = channels.map((channel) => channel.subarray(0, stated));
  }
  const frames = channels[0].length;
  if (frames === 0) throw invalidWav('it has no samples');

  const { sampleRate } = format;
  const [loopStart, loopEnd] = readLoop(chunks.get('smpl'), frames).map((at) => at / sampleRate);
  return { channels, sampleRate, duration: frames / sampleRate, loopStart, loopEnd };
}

function readLoop(sampler: DataView | undefined, frames: number): number[] {
  if (!sampler || sampler.byteLength < 32 || sampler.getUint32(28, true) === 0) return [0, frames];
  if (sampler.byteLength < 60) throw invalidWav('its "smpl" chunk is too short for a loop');
  const first = sampler.getUint32(44, true);
  const last = sampler.getUint32(48, true);
  // The end is inclusive, but some editors write the frame after it.
  if (first > last || first >= frames || last > frames) {
    throw invalidWav(`its loop, from ${first} to ${last}, is not within its ${frames} samples`);
  }
  return [first, Math.min(last + 1, frames)];
}
