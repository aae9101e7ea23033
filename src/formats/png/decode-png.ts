import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { Picture } from '../../imaging/picture.js';
import type { Pixels } from '../../imaging/pixels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { concatBytes } from '../concat-bytes.js';
import { inflatePixels } from './inflate.js';
import { isDeepPng } from './is-deep-png.js';
import { passesOf } from './passes.js';
import { createPixelReader } from './pixel-reader.js';
import { readChunks } from './read-chunks.js';
import { readHeader } from './read-header.js';
import { unfilterRow } from './unfilter-row.js';

/**
 * Decodes a PNG file of any colour type and depth to its stored values, with straight alpha.
 * Gamma and colour profiles are ignored. Throws `file-invalid` if it is damaged or cut short.
 */
export function decodePng(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Pixels {
  return decodeInto<Uint8Array>(Uint8Array, bytes, limits);
}

/** As `decodePng`, but a 16-bit file keeps its precision, in a `Uint16Array`. */
export function decodePngExact(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Picture {
  return isDeepPng(bytes)
    ? decodeInto<Uint16Array>(Uint16Array, bytes, limits)
    : decodePng(bytes, limits);
}

function decodeInto<Data extends Uint8Array | Uint16Array>(
  array: { new (length: number): Data; readonly BYTES_PER_ELEMENT: number },
  bytes: Uint8Array,
  limits: Limits,
): Picture & { data: Data } {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks.IHDR.at(0));
  const { width, height, depth, channels } = header;
  checkPictureSize(limits, { width, height }, 4 * array.BYTES_PER_ELEMENT);
  const readPixel = createPixelReader(header, chunks, array.BYTES_PER_ELEMENT * 8);
  const passes = passesOf(header);
  const storedLength = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const stored = inflatePixels(concatBytes(chunks.IDAT), storedLength);

  const data = new array(width * height * 4);
  const pixelBytes = Math.ceil((depth * channels) / 8);
  let offset = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, offset += 1 + rowBytes) {
      const row = stored.subarray(offset + 1, offset + 1 + rowBytes);
      unfilterRow(stored[offset], row, above, pixelBytes);
      const firstPixel = (top + y * stepY) * width + left;
      for (let x = 0; x < columns; x++) readPixel(row, x, data, (firstPixel + x * stepX) * 4);
      above = row;
    }
  }
  return { width, height, data };
}
