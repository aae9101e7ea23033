import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { Pixels } from '../../imaging/pixels.js';
import { unpremultiply } from '../../imaging/premultiply.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import { checkPictureSize } from '../check-picture-size.js';
import { invalidFile } from '../invalid-file.js';
import { fillUnusedAlpha } from '../unused-alpha.js';
import { hasTgaFooter } from './looks-like-tga.js';
import { createPixelReader } from './pixel-reader.js';
import { EXTENSION_BYTES, readHeader, type Header } from './read-header.js';

const LONGEST_PACKET = 128;
const CUT_SHORT = 'it is cut short in its pixels';

/** Decodes a Truevision TGA file, with straight alpha. */
export function decodeTga(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Pixels {
  const header = readHeader(bytes);
  const { width, height, pixelBytes, alpha } = header;
  checkPictureSize(limits, { width, height });
  const length = width * height * pixelBytes;
  const { stored, used } = header.runLength
    ? expandRuns(header)
    : { stored: header.pixels, used: length };
  if (stored.length < length) throw invalidFile('TGA', CUT_SHORT);
  if (!hasTgaFooter(bytes) && beginsTrailer(header.pixels.subarray(used))) {
    throw invalidFile(
      'TGA',
      'it is cut short after its pixels, where it says what its alpha means',
    );
  }

  const readPixel = createPixelReader(header);
  const data = new Uint8Array(width * height * 4);
  for (let y = 0, from = 0; y < height; y++) {
    const row = (header.topDown ? y : height - 1 - y) * width;
    for (let x = 0; x < width; x++, from += pixelBytes) {
      readPixel(stored, from, data, (row + (header.rightToLeft ? width - 1 - x : x)) * 4);
    }
  }
  if (alpha === 'likely') fillUnusedAlpha(data);
  const picture = { width, height, data };
  if (alpha === 'premultiplied') {
    data.set(unpremultiply({ ...toTextureData(picture), premultiplied: true }).levels[0]);
  }
  return picture;
}

/** A packet may run on into the next row, which the first version of the format allowed. */
function expandRuns({ width, height, pixelBytes, pixels }: Header): {
  stored: Uint8Array;
  used: number;
} {
  const leastBytes = Math.ceil((width * height) / LONGEST_PACKET) * (1 + pixelBytes);
  if (pixels.length < leastBytes) throw invalidFile('TGA', CUT_SHORT);
  const stored = new Uint8Array(width * height * pixelBytes);
  let from = 0;
  for (let to = 0; to < stored.length;) {
    const packet = pixels[from++];
    const made = ((packet & 0x7f) + 1) * pixelBytes;
    const given = packet & 0x80 ? pixelBytes : made;
    if (from + given > pixels.length) throw invalidFile('TGA', CUT_SHORT);
    if (to + made > stored.length) throw invalidFile('TGA', 'a run goes past its last pixel');
    for (let i = 0; i < made; i++) stored[to++] = pixels[from + (i % given)];
    from += given;
  }
  return { stored, used: from };
}

/** Whether what follows the pixels starts as an extension area does, or holds the start of a footer. */
function beginsTrailer(rest: Uint8Array): boolean {
  if ((rest[0] | (rest[1] << 8)) === EXTENSION_BYTES) return true;
  return String.fromCharCode(...rest.subarray(-18)).includes('TRUE');
}
