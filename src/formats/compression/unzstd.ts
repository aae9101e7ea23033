import { decompress, Decompress } from 'fzstd';
import { concatBytes } from '../concat-bytes.js';
import { viewOf } from '../view-of.js';

const MAGIC = 0xfd2fb528;
const LARGEST_BLOCK = 2 ** 17;
/** The streaming decoder, which stops as soon as it makes too much, moves its history each block. */
const LARGEST_STREAMED = 2 ** 23;
const END_MARK = [0x9d, 0x31, 0xe7, 0x5a, 0xc4, 0x0b, 0x76, 0xf2];

/** Unpacks one Zstandard frame (RFC 8878), which must hold `length` bytes. Undefined if it does not. */
export function unzstd(packed: Uint8Array, length: number): Uint8Array | undefined {
  const blocks = blocksOf(packed, length);
  if (!blocks) return undefined;
  // The library allocates whatever a header asks for, so it gets a header made for `length`.
  const exponent = Math.max(0, Math.ceil(Math.log2(length + 1)) - 10);
  // Nor does it tell how much it made, so a last block is added. Where that lands tells.
  const lastBlock = [(END_MARK.length << 3) | 1, 0, 0, ...END_MARK];
  const frame = concatBytes([packed.subarray(0, 4), [0, exponent << 3], ...blocks, lastBlock]);
  const bytes = new Uint8Array(length + END_MARK.length);
  if (length > LARGEST_STREAMED) decompress(frame, bytes);
  else if (!stream(frame, bytes)) return undefined;
  const isWhole = END_MARK.every((byte, i) => bytes[length + i] === byte);
  return isWhole ? bytes.subarray(0, length) : undefined;
}

/** False if there is too much. */
function stream(frame: Uint8Array, bytes: Uint8Array): boolean {
  let made = 0;
  try {
    new Decompress((part) => {
      made += part.length;
      // Throwing is the only way to stop the library.
      if (made > bytes.length) throw new Error('The frame is too long.');
      bytes.set(part, made - part.length);
    }).push(frame, true);
  } catch (error) {
    if (made <= bytes.length) throw error;
  }
  return made <= bytes.length;
}

/** The frame's blocks, with none marked as the last, if it is whole and could hold `length` bytes. */
function blocksOf(packed: Uint8Array, length: number): ArrayLike<number>[] | undefined {
  if (packed.length < 4 || viewOf(packed).getUint32(0, true) !== MAGIC) return undefined;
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
    const headerAt = at;
    at += 3 + (type === 1 ? 1 : header >> 3);
    most += type === 2 ? LARGEST_BLOCK : header >> 3;
    if (header & 1) {
      if (at > packed.length || most < length) return undefined;
      return [packed.subarray(start, headerAt), [header & 0xfe], packed.subarray(headerAt + 1, at)];
    }
  }
  return undefined;
}
