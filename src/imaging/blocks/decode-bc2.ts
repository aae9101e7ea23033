import { invalidArgument } from '../../errors/mortise-error.js';
import type { Pixels } from '../pixels.js';

const BLOCK_BYTES = 16;

/** Unpacks BC2 (DXT3) blocks, which run row by row with no gaps. Values stay as they are stored. */
export function decodeBc2(blocks: Uint8Array, width: number, height: number): Pixels {
  const across = Math.ceil(width / 4);
  const needed = across * Math.ceil(height / 4) * BLOCK_BYTES;
  if (blocks.length < needed) {
    throw invalidArgument(`A ${width}×${height} BC2 picture`, `${needed} bytes`, blocks.length);
  }
  const data = new Uint8Array(width * height * 4);
  const palette = new Uint8Array(12);
  for (let at = 0; at < needed; at += BLOCK_BYTES) {
    readPalette(blocks, at + 8, palette);
    const left = ((at / BLOCK_BYTES) % across) * 4;
    const top = Math.floor(at / BLOCK_BYTES / across) * 4;
    for (let y = 0; y < Math.min(4, height - top); y++) {
      for (let x = 0; x < Math.min(4, width - left); x++) {
        const color = ((blocks[at + 12 + y] >> (x * 2)) & 3) * 3;
        const to = ((top + y) * width + left + x) * 4;
        for (let channel = 0; channel < 3; channel++) data[to + channel] = palette[color + channel];
        data[to + 3] = ((blocks[at + y * 2 + (x >> 1)] >> ((x & 1) * 4)) & 15) * 17;
      }
    }
  }
  return { width, height, data };
}

/** The shift and the largest value of red, green and blue. */
const RGB565 = [
  [11, 31],
  [5, 63],
  [0, 31],
];

/** Two colours and the thirds between them. Unlike BC1, their order selects no other mode. */
function readPalette(blocks: Uint8Array, at: number, palette: Uint8Array): void {
  const first = blocks[at] | (blocks[at + 1] << 8);
  const second = blocks[at + 2] | (blocks[at + 3] << 8);
  RGB565.forEach(([shift, most], channel) => {
    const from = (((first >> shift) & most) * 255) / most;
    const to = (((second >> shift) & most) * 255) / most;
    palette[channel] = Math.round(from);
    palette[3 + channel] = Math.round(to);
    palette[6 + channel] = Math.round((2 * from + to) / 3);
    palette[9 + channel] = Math.round((from + 2 * to) / 3);
  });
}
