import { invalidFile } from '../invalid-file.js';

const HEADER = 12;
/** The size that a writer leaves when it cannot seek back: the rest of the file. */
const UNKNOWN_SIZE = 0xffffffff;

const tagAt = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));

export function invalidWav(fault: string): Error {
  return invalidFile('WAV', fault);
}

/** Whether the file begins as a WAV does, even if it stops before it can say so in full. */
export function isWav(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === 'RIFF' && 'WAVE'.startsWith(tagAt(bytes, 8));
}

/** The first chunk of each name. */
export function readChunks(bytes: Uint8Array): Map<string, DataView> {
  if (!isWav(bytes)) throw invalidWav('it does not begin with RIFF and WAVE');
  if (bytes.length < HEADER) throw invalidWav('it is cut short in its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const declared = view.getUint32(4, true);
  // Some writers count the first 8 bytes too, or a last byte of padding that they leave out.
  if (declared !== UNKNOWN_SIZE && declared !== bytes.length && declared + 7 > bytes.length) {
    throw invalidWav(`it is cut short, at ${bytes.length} of ${declared + 8} bytes`);
  }
  const end = Math.min(declared + 8, bytes.length);
  const chunks = new Map<string, DataView>();
  let at = HEADER;
  while (at + 8 <= end) {
    const name = tagAt(bytes, at);
    const left = bytes.length - at - 8;
    const stated = view.getUint32(at + 4, true);
    const size = name === 'data' && stated === UNKNOWN_SIZE ? left : stated;
    if (size > left) {
      throw invalidWav(
        `its ${JSON.stringify(name)} chunk is cut short, at ${left} of ${size} bytes`,
      );
    }
    if (!chunks.has(name)) {
      chunks.set(name, new DataView(bytes.buffer, view.byteOffset + at + 8, size));
    }
    at += 8 + size + (size % 2);
  }
  if (at < end && end < declared + 8) throw invalidWav("it is cut short in a chunk's header");
  return chunks;
}
