// What the reader and the writer of docs/radiance-format.md must agree on.
import { crc32 } from '../png/checksums.js';

export const TRANSFER_VERSION = 1;

/** The least and the most of each whole number. */
export const TRANSFER_RANGES = {
  order: [2, 6],
  clusters: [1, 65536],
  components: [0, 108],
  side: [1, 16384],
} as const;

/** The most clusters whose numbers are stored in one byte. */
export const MOST_NARROW_CLUSTERS = 256;

/**
 * The most weights and cluster numbers of one model. An unused texel takes one bit of a file but a
 * whole sample's memory, so the file's size is no limit.
 */
export const MOST_TRANSFER_VALUES = 2 ** 28;

/** Gives a function that works out the CRC-32 of an array's bytes, once for each array. */
export function createChecksummer(): (values: ArrayBufferView) => number {
  const known = new Map<ArrayBufferView, number>();
  return (values) => {
    const { buffer, byteOffset, byteLength } = values;
    const crc = known.get(values) ?? crc32(new Uint8Array(buffer, byteOffset, byteLength));
    known.set(values, crc);
    return crc;
  };
}
