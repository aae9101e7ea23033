import { linearToSrgb } from '../../math/srgb.js';
import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import type { Header } from './read-header.js';

/** Writes the pixel in `column` of the row at byte `row` of the pixel data to `rgba`, from `at`. */
export type PixelReader = (row: number, column: number, rgba: Uint8Array, at: number) => void;

const MASKS_555 = [0x7c00, 0x3e0, 0x1f, 0];

export function createPixelReader(header: Header): PixelReader {
  const { depth, masks } = header;
  if (depth <= 8) return paletteReader(header);
  if (depth === 64) return fixedPointReader(header);
  return masks || depth === 16 ? maskReader(header, masks ?? MASKS_555) : byteReader(header);
}

export function copyColor(header: Header, index: number, rgba: Uint8Array, at: number): void {
  const { palette, entryBytes } = header;
  if ((index + 1) * entryBytes > palette.length) {
    const count = Math.floor(palette.length / entryBytes);
    throw invalidFile('BMP', `a pixel has index ${index}, but the palette has ${count} colours`);
  }
  copyBgr(palette, index * entryBytes, rgba, at);
}

function copyBgr(source: Uint8Array, from: number, rgba: Uint8Array, at: number): void {
  rgba[at] = source[from + 2];
  rgba[at + 1] = source[from + 1];
  rgba[at + 2] = source[from];
  rgba[at + 3] = 255;
}

function paletteReader(header: Header): PixelReader {
  const { pixels, depth } = header;
  return (row, column, rgba, at) => {
    const bit = column * depth;
    const index = (pixels[row + (bit >>> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    copyColor(header, index, rgba, at);
  };
}

function byteReader({ pixels, depth }: Header): PixelReader {
  return (row, column, rgba, at) => copyBgr(pixels, row + column * (depth >> 3), rgba, at);
}

function maskReader({ pixels, depth }: Header, masks: readonly number[]): PixelReader {
  const view = viewOf(pixels);
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const largest = masks.map((mask, c) => mask >>> shifts[c]);
  const isSound = (mask: number, c: number): boolean =>
    mask < 2 ** depth &&
    (largest[c] & (largest[c] + 1)) === 0 &&
    masks.every((other, i) => i === c || (mask & other) === 0);
  if (!masks.every(isSound) || masks.every((mask) => mask === 0)) {
    const listed = masks.map((mask) => `0x${mask.toString(16)}`).join(', ');
    throw invalidFile('BMP', `its masks (${listed}) are not separate runs of ${depth} bits`);
  }
  const scales = largest.map((value) => value && 255 / value);
  return (row, column, rgba, at) => {
    const from = row + column * (depth >> 3);
    const word = depth === 16 ? view.getUint16(from, true) : view.getUint32(from, true);
    for (let c = 0; c < 4; c++) rgba[at + c] = ((word & masks[c]) >>> shifts[c]) * scales[c] + 0.5;
  };
}

/** 64-bit pixels are linear light, with 13 bits after the point. */
function fixedPointReader({ pixels }: Header): PixelReader {
  const view = viewOf(pixels);
  const read = (from: number): number => Math.min(Math.max(view.getInt16(from, true) / 8192, 0), 1);
  return (row, column, rgba, at) => {
    const from = row + column * 8;
    for (let c = 0; c < 3; c++) rgba[at + c] = linearToSrgb(read(from + 4 - c * 2)) * 255 + 0.5;
    rgba[at + 3] = read(from + 6) * 255 + 0.5;
  };
}
