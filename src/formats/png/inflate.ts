import { BEST_DEFLATE_RATIO, inflate } from '../compression/inflate.js';
import { invalidPng } from './invalid-png.js';

/** Decompresses the zlib stream of a PNG's pixel data, which must hold `length` bytes. */
export function inflatePixels(stream: Uint8Array, length: number): Uint8Array {
  if (stream.length < 6 || length > stream.length * BEST_DEFLATE_RATIO) {
    throw invalidPng('it has too little pixel data for its size');
  }
  let bytes: Uint8Array | undefined;
  try {
    bytes = inflate(stream, length);
  } catch (cause) {
    throw invalidPng('its compressed pixel data is damaged or cut short', { cause });
  }
  if (bytes) return bytes;
  throw invalidPng('its pixel data is damaged, or does not fit its size (wrong checksum)');
}
