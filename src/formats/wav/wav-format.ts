import { invalidWav } from './wav-chunks.js';

const EXTENSIBLE = 0xfffe;

/** What Web Audio takes. */
export const SOUND_LIMITS = { channels: 32, lowestRate: 3000, highestRate: 768_000 } as const;

export interface WavFormat {
  readonly tag: number;
  readonly channels: number;
  readonly sampleRate: number;
  readonly blockAlign: number;
  readonly bits: number;
  /** The whole chunk, for what only one encoding has. */
  readonly chunk: DataView;
}

export function readFormat(chunk: DataView | undefined): WavFormat {
  if (!chunk) throw invalidWav('it has no "fmt " chunk');
  const extensible = chunk.byteLength >= 2 && chunk.getUint16(0, true) === EXTENSIBLE;
  if (chunk.byteLength < (extensible ? 40 : 16)) {
    throw invalidWav(`its "fmt " chunk is too short, at ${chunk.byteLength} bytes`);
  }
  const channels = chunk.getUint16(2, true);
  const sampleRate = chunk.getUint32(4, true);
  const { lowestRate, highestRate } = SOUND_LIMITS;
  if (channels < 1 || channels > SOUND_LIMITS.channels) {
    throw invalidWav(`it has ${channels} channels, not 1 to ${SOUND_LIMITS.channels}`);
  }
  if (sampleRate < lowestRate || sampleRate > highestRate) {
    throw invalidWav(`its sample rate is ${sampleRate}, not ${lowestRate} to ${highestRate}`);
  }
  return {
    // An extensible header has the real tag at the start of a GUID.
    tag: chunk.getUint16(extensible ? 24 : 0, true),
    channels,
    sampleRate,
    blockAlign: chunk.getUint16(12, true),
    bits: chunk.getUint16(14, true),
    chunk,
  };
}

export function newChannels({ channels }: WavFormat, frames: number): Float32Array[] {
  return Array.from({ length: channels }, () => new Float32Array(frames));
}
