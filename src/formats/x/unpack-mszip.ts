import { inflateSync } from 'fflate';
import { invalidX } from './invalid-x.js';

const WINDOW_SIZE = 32768;
const SIGNATURE = 0x4b43; // "CK"
const BEST_DEFLATE_RATIO = 1032;

interface Block {
  readonly at: number;
  readonly size: number;
  readonly deflated: Uint8Array;
}

/** The file as it was before compression, header included. A block may copy from earlier ones. */
export function unpackMszip(
  bytes: Uint8Array,
  headerSize: number,
  reserve: (size: number) => void,
): Uint8Array {
  const blocks = listBlocks(bytes, headerSize);
  const total = blocks.reduce((sum, { size }) => sum + size, headerSize);
  reserve(total);
  const plain = new Uint8Array(total + 1);
  plain.set(bytes.subarray(0, headerSize));
  let to = headerSize;
  for (const block of blocks) {
    const dictionary = plain.subarray(Math.max(to - WINDOW_SIZE, headerSize), to);
    // The library drops what does not fit. The spare byte shows that there was too much.
    inflateBlock(block, dictionary, plain.subarray(to, to + block.size + 1));
    to += block.size;
  }
  return plain.subarray(0, total);
}

function listBlocks(bytes: Uint8Array, headerSize: number): Block[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const cutShort = () => invalidX(`byte ${bytes.length}`, 'the compressed data is cut short');
  let at = headerSize + 4;
  if (at > bytes.length) throw cutShort();
  const stated = view.getUint32(headerSize, true);
  const blocks: Block[] = [];
  let total = headerSize;
  while (total < stated) {
    if (at + 6 > bytes.length) throw cutShort();
    const size = view.getUint16(at, true);
    const end = at + 4 + view.getUint16(at + 2, true);
    if (end > bytes.length) throw cutShort();
    const deflated = bytes.subarray(at + 6, end);
    const isPossible = size > 0 && size <= deflated.length * BEST_DEFLATE_RATIO;
    if (view.getUint16(at + 4, true) !== SIGNATURE || !isPossible) throw damaged(at);
    blocks.push({ at, size, deflated });
    total += size;
    at = end;
  }
  if (total !== stated) {
    throw invalidX(`byte ${headerSize}`, 'the unpacked size does not match the compressed blocks');
  }
  return blocks;
}

function inflateBlock(
  { at, size, deflated }: Block,
  dictionary: Uint8Array,
  out: Uint8Array,
): void {
  let part: Uint8Array;
  try {
    part = inflateSync(deflated, { dictionary, out });
  } catch (cause) {
    throw damaged(at, { cause });
  }
  if (part.length !== size) throw damaged(at);
}

function damaged(at: number, options?: ErrorOptions): Error {
  return invalidX(`byte ${at}`, 'a compressed block is damaged', options);
}
