import { invalidFile } from '../invalid-file.js';
import type { Header } from './read-header.js';

/** Writes the pixel at byte `from` of `source` to `rgba`, from index `at`. */
export type PixelReader = (source: Uint8Array, from: number, rgba: Uint8Array, at: number) => void;

export function createPixelReader(header: Header): PixelReader {
  const { kind, palette, firstIndex, pixelBytes, colorBytes } = header;
  const readColor = colorReader(header);
  if (kind !== 'indexed') return readColor;
  const count = palette.length / colorBytes;
  return (source, from, rgba, at) => {
    const index = pixelBytes === 1 ? source[from] : source[from] | (source[from + 1] << 8);
    if (index < firstIndex || index >= firstIndex + count) {
      const held = `${count} colours from index ${firstIndex}`;
      throw invalidFile('TGA', `a pixel has index ${index}, but the palette has ${held}`);
    }
    readColor(palette, (index - firstIndex) * colorBytes, rgba, at);
  };
}

function colorReader({ kind, colorBytes, alpha }: Header): PixelReader {
  const isOpaque = alpha === 'none';
  if (kind !== 'grey' && colorBytes === 2) {
    return (source, from, rgba, at) => {
      const word = source[from] | (source[from + 1] << 8);
      for (let c = 0; c < 3; c++) rgba[at + c] = ((word >> (10 - c * 5)) & 31) * (255 / 31) + 0.5;
      rgba[at + 3] = isOpaque || word & 0x8000 ? 255 : 0;
    };
  }
  const step = kind === 'grey' ? 0 : 1;
  return (source, from, rgba, at) => {
    rgba[at] = source[from + 2 * step];
    rgba[at + 1] = source[from + step];
    rgba[at + 2] = source[from];
    rgba[at + 3] = isOpaque ? 255 : source[from + colorBytes - 1];
  };
}
