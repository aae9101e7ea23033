import type { PictureSize } from './check-picture-size.js';
import { imageKind } from './image-kind.js';
import { viewOf } from './view-of.js';

const SIZE_READERS = { png: pngSize, jpeg: jpegSize, webp: webpSize };
/** Tables, which are numbered among the frame headers. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

/** What the header of a PNG, JPEG or WebP says, which can be checked before a browser decodes it. */
export function statedSize(bytes: Uint8Array): PictureSize | undefined {
  const kind = imageKind(bytes);
  return kind && bytes.length >= 30 ? SIZE_READERS[kind](viewOf(bytes)) : undefined;
}

function pngSize(view: DataView): PictureSize {
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function jpegSize(view: DataView): PictureSize | undefined {
  for (let at = 2; at + 9 <= view.byteLength;) {
    const marker = view.getUint8(at + 1);
    // A browser skips padding, and some markers have no length.
    const isBare = marker < 2 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
    if (view.getUint8(at) !== 0xff || isBare) at++;
    else if (marker >> 4 !== 0xc || NOT_FRAMES.includes(marker)) at += 2 + view.getUint16(at + 2);
    else return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

function webpSize(view: DataView): PictureSize {
  const word = (at: number): number => view.getUint32(at, true);
  // The last letter of the first chunk's name: extended, lossless or else lossy.
  const form = String.fromCharCode(view.getUint8(15));
  if (form === 'X') return { width: (word(23) >>> 8) + 1, height: (word(26) >>> 8) + 1 };
  if (form === 'L') {
    return { width: (word(21) & 0x3fff) + 1, height: ((word(21) >> 14) & 0x3fff) + 1 };
  }
  return { width: word(26) & 0x3fff, height: (word(26) >> 16) & 0x3fff };
}
