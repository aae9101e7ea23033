import { BC6H_MODES, type Bc6hMode } from './bc6h-modes.js';
import { BlockBits } from './block-bits.js';
import type { BlockDecoder } from './block-decoder.js';
import { ANCHOR, PARTITIONS, WEIGHTS } from './partitions.js';

const FLOAT_ONE = 0x3f800000;
const FLOAT_INFINITY = 0x7f800000;

const bits = new BlockBits();
/** Red, green and blue of two ends for each subset. */
const ends = new Int32Array(12);

export function bc6hDecoder(signed: boolean): BlockDecoder {
  return {
    blockBytes: 16,
    format: 'rgba32float',
    decode: (blocks, at, words) => decode(blocks, at, words, signed),
  };
}

function decode(blocks: Uint8Array, at: number, words: Int32Array, signed: boolean): void {
  bits.load(blocks, at);
  const mode = BC6H_MODES[bits.read(blocks[at] & 2 ? 5 : 2)];
  if (!mode) {
    // A reserved mode is opaque black.
    for (let word = 0; word < 64; word++) words[word] = (word & 3) === 3 ? FLOAT_ONE : 0;
    return;
  }
  readEnds(mode, signed);
  const subsets = PARTITIONS[mode.subsets - 1];
  const partition = mode.subsets === 2 ? bits.read(5) * 16 : 0;
  const indexBits = mode.subsets === 2 ? 3 : 4;
  for (let texel = 0; texel < 16; texel++) {
    const entry = subsets[partition + texel];
    const index = bits.read(entry & ANCHOR ? indexBits - 1 : indexBits);
    const weight = WEIGHTS[(1 << indexBits) + index];
    for (let channel = 0, end = (entry & 1) * 6; channel < 3; channel++, end++) {
      const value = (ends[end] * (64 - weight) + ends[end + 3] * weight + 32) >> 6;
      // Scaled by 31/32 of its range, the magnitude is the bits of a half float.
      const half = (Math.abs(value) * 31) >> (signed ? 5 : 6);
      words[texel * 4 + channel] = (value & (1 << 31)) | toFloatBits(half);
    }
    words[texel * 4 + 3] = FLOAT_ONE;
  }
}

function readEnds({ subsets, fields, sizes, relative }: Bc6hMode, signed: boolean): void {
  const count = subsets * 6;
  for (let at = 0; at < count; at++) ends[at] = 0;
  for (let at = 0; at < fields.length; at += 3) {
    ends[fields[at]] |= bits.read(fields[at + 2]) << fields[at + 1];
  }
  const precision = sizes[0];
  for (let at = 3; relative && at < count; at++) {
    ends[at] = (ends[at % 3] + extendSign(ends[at], sizes[at])) & ((1 << precision) - 1);
  }
  for (let at = 0; at < count; at++) {
    const value = signed ? extendSign(ends[at], precision) : ends[at];
    const magnitude = signed
      ? widen(Math.abs(value), precision - 1, 15)
      : widen(value, precision, 16);
    ends[at] = value < 0 ? -magnitude : magnitude;
  }
}

function extendSign(value: number, size: number): number {
  return (value << (32 - size)) >> (32 - size);
}

/** The middle of a value's step at a greater precision. The least and greatest stay so. */
function widen(value: number, from: number, to: number): number {
  if (from === to || value === 0) return value;
  return value >= (1 << from) - 1 ? (1 << to) - 1 : ((value << to) + (1 << (to - 1))) >> from;
}

/** Of a half float that has no sign. */
function toFloatBits(half: number): number {
  if (half >= 0x7c00) return FLOAT_INFINITY;
  if (half === 0) return 0;
  // A subnormal half is a normal float: shift its top bit up into the exponent.
  const shift = Math.max(Math.clz32(half) - 21, 0);
  return (half << (13 + shift)) + ((127 - 15 - shift) << 23);
}
