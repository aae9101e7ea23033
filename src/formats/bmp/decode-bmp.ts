import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { Pixels } from '../../imaging/pixels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { invalidFile } from '../invalid-file.js';
import { fillUnusedAlpha } from '../unused-alpha.js';
import { expandRuns } from './expand-runs.js';
import { createPixelReader } from './pixel-reader.js';
import { readHeader, type Header } from './read-header.js';

/** Decodes a Windows or OS/2 bitmap, with straight alpha. Colour profiles are ignored. */
export function decodeBmp(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Pixels {
  const header = readHeader(bytes);
  const { width, height } = header;
  checkPictureSize(limits, { width, height });
  return { width, height, data: header.runLength ? expandRuns(header) : readRows(header) };
}

function readRows(header: Header): Uint8Array {
  const { width, height, depth, topDown, pixels } = header;
  const stride = Math.ceil((width * depth) / 32) * 4;
  // The last row need not be padded.
  const needed = stride * (height - 1) + Math.ceil((width * depth) / 8);
  if (pixels.length < needed) {
    throw invalidFile('BMP', `it is cut short, with ${pixels.length} of ${needed} bytes of pixels`);
  }
  const readPixel = createPixelReader(header);
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    const row = (topDown ? y : height - 1 - y) * stride;
    for (let x = 0; x < width; x++) readPixel(row, x, data, (y * width + x) * 4);
  }
  fillUnusedAlpha(data);
  return data;
}
