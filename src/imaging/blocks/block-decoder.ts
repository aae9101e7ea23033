import { BLOCK_SIDE, PLAIN_FORMATS } from '../texel-formats.js';
import type { Texels } from '../picture.js';
import type { PlainFormat } from '../texture-data.js';

export interface BlockDecoder {
  readonly blockBytes: number;
  readonly format: PlainFormat;
  /**
   * Writes the 16 texels of the block at `at`, row by row. A word is a whole 8-bit texel, with red
   * in its low byte, or else the bits of one float.
   */
  decode(blocks: Uint8Array, at: number, words: Int32Array): void;
}

/** Decodes pictures of one size, which follow one another. Texels past the edges are dropped. */
export function decodePictures(
  decoder: BlockDecoder,
  blocks: Uint8Array,
  { width, height, pictures }: { width: number; height: number; pictures: number },
): Texels {
  const texels = new PLAIN_FORMATS[decoder.format].array(width * height * pictures * 4);
  const target = new Int32Array(texels.buffer);
  const blockRow = BLOCK_SIDE * texels.BYTES_PER_ELEMENT;
  const row = width * texels.BYTES_PER_ELEMENT;
  const words = new Int32Array(blockRow * BLOCK_SIDE);
  for (let picture = 0, at = 0; picture < pictures; picture++) {
    for (let top = 0; top < height; top += BLOCK_SIDE) {
      const rows = Math.min(BLOCK_SIDE, height - top);
      for (let left = 0; left < row; left += blockRow, at += decoder.blockBytes) {
        decoder.decode(blocks, at, words);
        const length = Math.min(blockRow, row - left);
        for (let y = 0, to = (picture * height + top) * row + left; y < rows; y++, to += row) {
          for (let x = 0; x < length; x++) target[to + x] = words[y * blockRow + x];
        }
      }
    }
  }
  return texels;
}
