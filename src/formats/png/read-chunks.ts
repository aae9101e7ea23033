import { crc32 } from './checksums.js';
import { invalidPng } from './invalid-png.js';

export const pngSignature = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** The contents of the chunks that decide the pixels, by type, in file order. */
export type Chunks = Record<'IHDR' | 'PLTE' | 'tRNS' | 'IDAT', Uint8Array[]>;

/** Splits a whole file into chunks. Metadata is skipped unread, so damage there does no harm. */
export function readChunks(bytes: Uint8Array): Chunks {
  if (!pngSignature.every((byte, i) => bytes[i] === byte)) {
    throw invalidPng('it does not start with the PNG signature');
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunks = { IHDR: [], PLTE: [], tRNS: [], IDAT: [] };
  let start = pngSignature.length;
  while (start + 12 <= bytes.length) {
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if (!/^[a-z]{4}$/i.test(type)) throw invalidPng(`there is no chunk at byte ${start}`);
    if (type === 'IEND') return chunks;

    const end = start + 8 + view.getUint32(start);
    if (end + 4 > bytes.length) throw invalidPng(`it is cut short in its ${type} chunk`);
    if (type === 'IHDR' || type === 'PLTE' || type === 'tRNS' || type === 'IDAT') {
      if (crc32(bytes.subarray(start + 4, end)) !== view.getUint32(end)) {
        throw invalidPng(`its ${type} chunk at byte ${start} is damaged (wrong checksum)`);
      }
      chunks[type].push(bytes.subarray(start + 8, end));
    } else if (/^[A-Z]/.test(type)) {
      throw invalidPng(`it has a critical chunk of the unknown type ${type}`);
    }
    start = end + 4;
  }
  throw invalidPng('it is cut short before its IEND chunk');
}
