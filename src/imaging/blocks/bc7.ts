import { BlockBits } from './block-bits.js';
import type { BlockDecoder } from './block-decoder.js';
import { ANCHOR, PARTITIONS, WEIGHTS } from './partitions.js';

const MODES = [
  [3, 4, 0, 0, 4, 0, 6, 3, 0],
  [2, 6, 0, 0, 6, 0, 2, 3, 0],
  [3, 6, 0, 0, 5, 0, 0, 2, 0],
  [2, 6, 0, 0, 7, 0, 4, 2, 0],
  [1, 0, 2, 1, 5, 6, 0, 2, 3],
  [1, 0, 2, 0, 7, 8, 0, 2, 2],
  [1, 0, 0, 0, 7, 7, 2, 4, 0],
  [2, 6, 0, 0, 5, 5, 4, 2, 0],
].map(([subsets, partition, rotation, swap, color, alpha, parity, index, secondIndex]) => ({
  subsets,
  partitionBits: partition,
  rotationBits: rotation,
  swapBits: swap,
  colorBits: color,
  alphaBits: alpha,
  /** In the whole block. Each is the lowest bit of one end, or of both ends of a subset. */
  parityBits: parity,
  indexBits: index,
  secondIndexBits: secondIndex,
}));

type Mode = (typeof MODES)[number];

const bits = new BlockBits();
/** Two packed texels for each subset. */
const ends = new Int32Array(6);

export const BC7: BlockDecoder = {
  blockBytes: 16,
  format: 'rgba8unorm',
  decode(blocks, at, words) {
    // The mode is the number of zeros before the first 1. With none, it is reserved, and clear.
    if (blocks[at] === 0) {
      words.fill(0);
      return;
    }
    const number = 31 - Math.clz32(blocks[at] & -blocks[at]);
    const mode = MODES[number];
    bits.load(blocks, at);
    bits.position = number + 1;
    const partition = bits.read(mode.partitionBits) * 16;
    const rotation = bits.read(mode.rotationBits);
    const swapped = bits.read(mode.swapBits);
    readEnds(mode);

    const { indexBits, secondIndexBits } = mode;
    const subsets = PARTITIONS[mode.subsets - 1];
    for (let texel = 0; texel < 16; texel++) {
      const entry = subsets[partition + texel];
      const index = bits.read(entry & ANCHOR ? indexBits - 1 : indexBits);
      words[texel] = mix((entry & 3) * 2, WEIGHTS[(1 << indexBits) + index]);
    }
    if (secondIndexBits === 0) return;
    // The second indices are for alpha, unless they are swapped with those for colour.
    const kept = swapped ? 255 << 24 : 0xffffff;
    for (let texel = 0; texel < 16; texel++) {
      const index = bits.read(texel === 0 ? secondIndexBits - 1 : secondIndexBits);
      const second = mix(0, WEIGHTS[(1 << secondIndexBits) + index]);
      words[texel] = rotate((words[texel] & kept) | (second & ~kept), rotation);
    }
  },
};

function readEnds({ subsets, colorBits, alphaBits, parityBits }: Mode): void {
  const count = subsets * 2;
  const start = bits.position;
  const after = start + count * (3 * colorBits + alphaBits);
  bits.position = after;
  const parities = bits.read(parityBits);
  const extra = parityBits ? 1 : 0;
  const shared = parityBits === subsets ? 1 : 0;
  bits.position = start;
  for (let end = 0; end < count; end++) ends[end] = alphaBits ? 0 : 255 << 24;
  for (let channel = 0; channel < (alphaBits ? 4 : 3); channel++) {
    const stored = channel < 3 ? colorBits : alphaBits;
    const precision = stored + extra;
    for (let end = 0; end < count; end++) {
      const parity = (parities >> (end >> shared)) & 1;
      const high = ((bits.read(stored) << extra) | parity) << (8 - precision);
      ends[end] |= (high | (high >> precision)) << (channel * 8);
    }
  }
  bits.position = after + parityBits;
}

const EVEN_BYTES = 0x00ff00ff;

/** Blends a pair of ends. Two channels fit in one multiplication. */
function mix(end: number, weight: number): number {
  const first = ends[end];
  const second = ends[end + 1];
  return mixEven(first, second, weight) | (mixEven(first >> 8, second >> 8, weight) << 8);
}

function mixEven(first: number, second: number, weight: number): number {
  const sum = (first & EVEN_BYTES) * (64 - weight) + (second & EVEN_BYTES) * weight;
  return ((sum + 0x00200020) >> 6) & EVEN_BYTES;
}

/** Rotations 1 to 3 exchange alpha with red, green or blue. */
function rotate(texel: number, rotation: number): number {
  if (rotation === 0) return texel;
  const shift = (rotation - 1) * 8;
  const difference = ((texel >> shift) ^ (texel >> 24)) & 255;
  return texel ^ (difference << shift) ^ (difference << 24);
}
