import { invalidFile } from '../invalid-file.js';
import { copyColor, createPixelReader } from './pixel-reader.js';
import type { Header } from './read-header.js';

const END_OF_ROW = 0;
const END_OF_PICTURE = 1;
const SKIP = 2;
/** Two bytes make at most 255 pixels. Skips make more, but only a small picture may rely on them. */
const BEST_RATIO = 128;
const MOST_SKIPPED = 2048 ** 2;

/** Decodes RLE4, RLE8 and RLE24. Skipped pixels take the first colour, as on Windows, or black. */
export function expandRuns(header: Header): Uint8Array {
  const { width, height, depth, topDown, pixels } = header;
  if (width * height > pixels.length * BEST_RATIO + MOST_SKIPPED) {
    throw invalidFile('BMP', `it has too little pixel data for ${width}×${height}`);
  }
  const data = background(header);
  const readPixel = createPixelReader(header);
  // Some writers encode the padding of each row too.
  const paddedWidth = (Math.ceil((width * depth) / 32) * 32) / depth;
  let [at, x, y] = [0, 0, 0];
  const take = (count: number): number => {
    if (at + count > pixels.length) throw invalidFile('BMP', 'it is cut short in its pixels');
    at += count;
    return at - count;
  };
  const draw = (from: number, count: number, period: number): void => {
    if (y >= height || x + count > paddedWidth) {
      throw invalidFile('BMP', `a run of pixels in row ${y} goes outside the picture`);
    }
    const first = (topDown ? y : height - 1 - y) * width + x;
    const shown = Math.min(count, width - x);
    for (let i = 0; i < shown; i++) readPixel(from, i % period, data, (first + i) * 4);
    x += count;
  };

  // A file whose every row has ended may lack the last code.
  while (y < height || at < pixels.length) {
    const count = pixels[take(1)];
    if (count > 0) {
      draw(take(depth === 24 ? 3 : 1), count, depth === 4 ? 2 : 1);
      continue;
    }
    const code = pixels[take(1)];
    if (code === END_OF_PICTURE) break;
    if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === SKIP) [x, y] = [x + pixels[take(1)], y + pixels[take(1)]];
    else draw(take(Math.ceil((code * depth) / 16) * 2), code, code);
  }
  return data;
}

function background(header: Header): Uint8Array {
  const color = Uint8Array.of(0, 0, 0, 255);
  if (header.depth <= 8) copyColor(header, 0, color, 0);
  const words = new Uint32Array(header.width * header.height);
  return new Uint8Array(words.fill(new Uint32Array(color.buffer)[0]).buffer);
}
