import { Gunzip, Unzlib } from 'fflate';
import { adler32, crc32 } from '../png/checksums.js';
import { viewOf } from '../view-of.js';

export const BEST_DEFLATE_RATIO = 1032;
/** Fed in small parts, data that holds far more than it should is dropped early. */
const PART_BYTES = 2 ** 14;
const SHORTEST_STREAM = 8;

/**
 * Unpacks zlib or gzip data, which must hold `length` bytes. Undefined if it does not. The caller
 * checks `length` against the limits.
 */
export function inflate(packed: Uint8Array, length: number): Uint8Array | undefined {
  if (packed.length < SHORTEST_STREAM || length > packed.length * BEST_DEFLATE_RATIO) {
    return undefined;
  }
  const isGzip = packed[0] === 0x1f;
  const bytes = new Uint8Array(length);
  let made = 0;
  const stream = new (isGzip ? Gunzip : Unzlib)((part) => {
    if (made + part.length <= length) bytes.set(part, made);
    made += part.length;
  });
  for (let at = 0; at < packed.length && made <= length; at += PART_BYTES) {
    stream.push(packed.subarray(at, at + PART_BYTES), at + PART_BYTES >= packed.length);
  }
  if (made !== length) return undefined;
  const isSound = isGzip
    ? crc32(bytes) === viewOf(packed).getUint32(packed.length - 8, true)
    : adler32(bytes) === viewOf(packed).getUint32(packed.length - 4);
  return isSound ? bytes : undefined;
}
