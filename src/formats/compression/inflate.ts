import { gunzipSync, unzlibSync } from 'fflate';
import { adler32, crc32 } from '../png/checksums.js';

const BEST_DEFLATE_RATIO = 1032;

/** Unpacks zlib or gzip data, which must hold `length` bytes. Undefined if it does not. */
export function inflate(packed: Uint8Array, length: number): Uint8Array | undefined {
  if (length > packed.length * BEST_DEFLATE_RATIO) return undefined;
  const isGzip = packed[0] === 0x1f;
  // The library drops what does not fit. The spare byte shows that there was too much.
  const bytes = (isGzip ? gunzipSync : unzlibSync)(packed, { out: new Uint8Array(length + 1) });
  const view = new DataView(packed.buffer, packed.byteOffset);
  const isSound = isGzip
    ? crc32(bytes) === view.getUint32(packed.length - 8, true)
    : adler32(bytes) === view.getUint32(packed.length - 4);
  return isSound && bytes.length === length ? bytes : undefined;
}
