import { decode } from 'fast-png';
import { concatBytes } from '../concat-bytes.js';
import { adler32 } from './checksums.js';
import { invalidPng } from './invalid-png.js';
import { pngSignature } from './read-chunks.js';

const bestDeflateRatio = 1032;

/** Decompresses the zlib stream of a PNG's pixel data, which must hold `length` bytes. */
export function inflate(stream: Uint8Array, length: number): Uint8Array {
  // Checked first, so that a false header cannot make a huge allocation.
  if (stream.length < 6 || length > stream.length * bestDeflateRatio) {
    throw invalidPng('it has too little pixel data for its size');
  }
  let bytes: Uint8Array;
  try {
    const { data } = decode(asOneGreyRow(stream, length));
    bytes = new Uint8Array(data.buffer, data.byteOffset, length);
  } catch (cause) {
    throw invalidPng('its compressed pixel data is damaged or cut short', { cause });
  }
  // The library ignores this checksum, and fills what is missing with zeros.
  const checksum = new DataView(stream.buffer, stream.byteOffset).getUint32(stream.length - 4);
  if (adler32(bytes) !== checksum) {
    throw invalidPng('its pixel data is damaged, or does not fit its size (wrong checksum)');
  }
  return bytes;
}

/**
 * fast-png misreads interlacing below 8 bits and refuses some valid tRNS chunks, so it is used
 * only to decompress: it is handed a picture whose one unfiltered row is the whole stream.
 */
function asOneGreyRow(stream: Uint8Array, length: number): Uint8Array {
  const storedBlockOfOneZero = [0, 1, 0, 0xfe, 0xff, 0];
  return concatBytes([
    pngSignature,
    ...chunk('IHDR', [bigEndian(length), bigEndian(1), [8, 0, 0, 0, 0]]),
    ...chunk('IDAT', [stream.subarray(0, 2), storedBlockOfOneZero, stream.subarray(2)]),
    ...chunk('IEND', []),
  ]);
}

function chunk(type: string, parts: ArrayLike<number>[]): ArrayLike<number>[] {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const unreadChecksum = bigEndian(0);
  return [bigEndian(length), Array.from(type, (c) => c.charCodeAt(0)), ...parts, unreadChecksum];
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
}
