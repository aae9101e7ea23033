import { decompress, Decompress } from 'fzstd';
import { concatBytes } from '../concat-bytes.js';

const MAGIC = 0xfd2fb528;
const LARGEST_BLOCK = 2 ** 17;
/** The streaming decoder, which alone tells how much it made, moves its whole history each block. */
const LARGEST_STREAMED = 2 ** 23;

/** Unpacks one Zstandard frame (RFC 8878), which must hold `length` bytes. Undefined if it does not. */
export function unzstdCells(packed: Uint8Array, length: number): Uint8Array | undefined {
  const blocks = blocksOf(packed, length);
  if (!blocks) return undefined;
  // The library allocates whatever a header asks for, so it gets a header made for `length`.
  const exponent = Math.max(0, Math.ceil(Math.log2(length + 1)) - 10);
  const frame = concatBytes([packed.subarray(0, 4), [0, exponent << 3], blocks]);
  if (length > LARGEST_STREAMED) return decompress(frame, new Uint8Array(length));
  const bytes = new Uint8Array(length);
  let made = 0;
  new Decompress((part) => {
    // Throws if there is too much.
    bytes.set(part, made);
    made += part.length;
  }).push(frame, true);
  return made === length ? bytes : undefined;
}

/** The frame without its header and checksum, if it is whole and could hold `length` bytes. */
function blocksOf(packed: Uint8Array, length: number): Uint8Array | undefined {
  if (new DataView(packed.buffer, packed.byteOffset).getUint32(0, true) !== MAGIC) return undefined;
  const flags = packed[4];
  const singleSegment = (flags >> 5) & 1;
  const sizeAt = 6 - singleSegment + [0, 1, 2, 4][flags & 3];
  const sizeLength = [singleSegment, 2, 4, 8][flags >> 6];
  const start = sizeAt + sizeLength;
  const stated = packed.subarray(sizeAt, start).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (sizeLength && stated + (sizeLength === 2 ? 256 : 0) !== length) return undefined;
  let most = 0;
  for (let at = start; at + 3 <= packed.length;) {
    const header = packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16);
    const type = (header >> 1) & 3;
    at += 3 + (type === 1 ? 1 : header >> 3);
    most += type === 2 ? LARGEST_BLOCK : header >> 3;
    if (header & 1) {
      return at <= packed.length && most >= length ? packed.subarray(start, at) : undefined;
    }
  }
  return undefined;
}
