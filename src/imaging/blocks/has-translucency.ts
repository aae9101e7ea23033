import type { Texels } from '../picture.js';
import { BLOCK_BYTES, BLOCK_SIDE, isBlockFormat, PLAIN_FORMATS } from '../texel-formats.js';
import type { BlockFormat, TextureData } from '../texture-data.js';
import { levelSize, type LevelSize } from '../texture-levels.js';
import { BC7 } from './bc7.js';
import type { BlockDecoder } from './block-decoder.js';
import { BC2, BC3 } from './color-blocks.js';

/** Whether a block has translucency in the columns and rows that lie inside the picture. */
type BlockTest = (blocks: Uint8Array, at: number, columns: number, rows: number) => boolean;

// The other formats have no alpha, except BC1, whose clear texels are already black.
const BLOCK_TESTS: Partial<Record<BlockFormat, BlockTest>> = {
  'bc2-rgba-unorm': (blocks, at, columns, rows) =>
    !areAll(blocks, at, 8, 255) && decodesTranslucent(BC2, blocks, at, columns, rows),
  'bc3-rgba-unorm': (blocks, at, columns, rows) =>
    !isOpaqueBc3(blocks, at) && decodesTranslucent(BC3, blocks, at, columns, rows),
  // Modes 0 to 3 have no alpha.
  'bc7-rgba-unorm': (blocks, at, columns, rows) =>
    (blocks[at] & 15) === 0 && decodesTranslucent(BC7, blocks, at, columns, rows),
  'etc2-rgba8unorm': (blocks, at) => !isOpaqueEtc2(blocks, at),
  'astc-4x4-unorm': () => true,
};

/**
 * Whether premultiplying would change a texel of some level: one that is neither opaque nor black.
 * ETC2 and ASTC cannot be decoded here, so in doubt the answer for them is yes.
 */
export function hasTranslucency(texture: TextureData): boolean {
  const { format, levels } = texture;
  if (texture.premultiplied) return false;
  if (!isBlockFormat(format)) {
    return levels.some((texels) => someTexel(texels, PLAIN_FORMATS[format].one));
  }
  const test = BLOCK_TESTS[format];
  if (!test) return false;
  return levels.some((blocks, level) =>
    someBlock(blocks as Uint8Array, BLOCK_BYTES[format], levelSize(texture, level), test),
  );
}

function someTexel(texels: Texels, one: number): boolean {
  for (let at = 0; at < texels.length; at += 4) {
    if (texels[at + 3] !== one && (texels[at] || texels[at + 1] || texels[at + 2])) return true;
  }
  return false;
}

function someBlock(blocks: Uint8Array, step: number, size: LevelSize, test: BlockTest): boolean {
  const { width, height } = size;
  for (let at = 0; at < blocks.length;) {
    for (let top = 0; top < height; top += BLOCK_SIDE) {
      const rows = Math.min(BLOCK_SIDE, height - top);
      for (let left = 0; left < width; left += BLOCK_SIDE, at += step) {
        if (test(blocks, at, Math.min(BLOCK_SIDE, width - left), rows)) return true;
      }
    }
  }
  return false;
}

const words = new Int32Array(16);

function decodesTranslucent(
  decoder: BlockDecoder,
  blocks: Uint8Array,
  at: number,
  columns: number,
  rows: number,
): boolean {
  decoder.decode(blocks, at, words);
  // In BC7 alpha shares its lowest bit with colour, so encoders store opaque texels as 254 too.
  const opaque = decoder === BC7 ? 254 : 255;
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const texel = words[y * BLOCK_SIDE + x];
      if (texel >>> 24 < opaque && texel & 0xffffff) return true;
    }
  }
  return false;
}

/** The two ways in which encoders write an opaque block: every index 0, or every index 7. */
function isOpaqueBc3(blocks: Uint8Array, at: number): boolean {
  if (blocks[at] === 255 && areAll(blocks, at + 2, 6, 0)) return true;
  return blocks[at] <= blocks[at + 1] && areAll(blocks, at + 2, 6, 255);
}

/** Alpha starts at 255, and is not lowered: the multiplier is 0, or each index is 4 or more. */
function isOpaqueEtc2(blocks: Uint8Array, at: number): boolean {
  if (blocks[at] !== 255) return false;
  if (blocks[at + 1] >> 4 === 0) return true;
  const topBits = 0o44444444;
  for (let from = at + 2; from < at + 8; from += 3) {
    const indices = (blocks[from] << 16) | (blocks[from + 1] << 8) | blocks[from + 2];
    if ((indices & topBits) !== topBits) return false;
  }
  return true;
}

function areAll(bytes: Uint8Array, start: number, count: number, value: number): boolean {
  for (let at = start; at < start + count; at++) if (bytes[at] !== value) return false;
  return true;
}
