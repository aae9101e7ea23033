import { invalidPng } from './invalid-png.js';
import type { Chunks } from './read-chunks.js';
import type { Header } from './read-header.js';

/** Writes the pixel in `column` of an unfiltered row to `rgba`, from index `at`. */
export type PixelReader = (
  row: Uint8Array,
  column: number,
  rgba: Uint8Array | Uint16Array,
  at: number,
) => void;

/** @param bits Of each value that is written: 8, or 16 for a 16-bit file. */
export function createPixelReader(
  header: Header,
  { PLTE, tRNS }: Chunks,
  bits: number,
): PixelReader {
  return header.indexed
    ? paletteReader(header, PLTE.at(0), tRNS.at(0))
    : directReader(header, bits, tRNS.at(0));
}

function paletteReader({ depth }: Header, palette?: Uint8Array, alphas?: Uint8Array): PixelReader {
  if (!palette) throw invalidPng('its palette (the PLTE chunk) is missing');
  const colours = palette.length / 3;
  if (!Number.isInteger(colours)) throw invalidPng('its palette ends in the middle of a colour');
  return (row, column, rgba, at) => {
    const index = sampleAt(row, column, depth);
    if (index >= colours) {
      throw invalidPng(`a pixel has index ${index}, but the palette has ${colours} colours`);
    }
    for (let c = 0; c < 3; c++) rgba[at + c] = palette[index * 3 + c];
    rgba[at + 3] = alphas && index < alphas.length ? alphas[index] : 255;
  };
}

function directReader(
  { depth, channels }: Header,
  bits: number,
  colourKey?: Uint8Array,
): PixelReader {
  const hasAlpha = channels % 2 === 0;
  const channelStep = channels < 3 ? 0 : 1;
  const largest = 2 ** depth - 1;
  const opaque = 2 ** bits - 1;
  // Chromium keeps the high byte of 16 bits, without rounding.
  const scale = depth > bits ? 1 / 256 : opaque / largest;
  const [keyRed, keyGreen, keyBlue] = [0, 1, 2].map((c) =>
    colourKey?.length === channels * 2 ? sampleAt(colourKey, c * channelStep, 16) & largest : -1,
  );
  return (row, column, rgba, at) => {
    const first = column * channels;
    const red = sampleAt(row, first, depth);
    const green = sampleAt(row, first + channelStep, depth);
    const blue = sampleAt(row, first + 2 * channelStep, depth);
    rgba[at] = red * scale;
    rgba[at + 1] = green * scale;
    rgba[at + 2] = blue * scale;
    if (hasAlpha) rgba[at + 3] = sampleAt(row, first + channels - 1, depth) * scale;
    else rgba[at + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : opaque;
  };
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * depth;
  return (row[bit >>> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
