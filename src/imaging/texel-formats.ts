import { invalidArgument } from '../errors/mortise-error.js';
import type { Texels } from './picture.js';
import type { BlockFormat, PlainFormat, TexelFormat } from './texture-data.js';

export interface PlainKind {
  readonly array: new (length: number) => Texels;
  /** The stored value that stands for 1. */
  readonly one: number;
}

export const PLAIN_FORMATS: Readonly<Record<PlainFormat, PlainKind>> = {
  rgba8unorm: { array: Uint8Array, one: 255 },
  rgba8snorm: { array: Int8Array, one: 127 },
  rgba16unorm: { array: Uint16Array, one: 65535 },
  rgba32float: { array: Float32Array, one: 1 },
};

export const BLOCK_SIDE = 4;

export const BLOCK_BYTES: Readonly<Record<BlockFormat, number>> = {
  'bc1-rgba-unorm': 8,
  'bc2-rgba-unorm': 16,
  'bc3-rgba-unorm': 16,
  'bc4-r-unorm': 8,
  'bc4-r-snorm': 8,
  'bc5-rg-unorm': 16,
  'bc5-rg-snorm': 16,
  'bc6h-rgb-ufloat': 16,
  'bc6h-rgb-float': 16,
  'bc7-rgba-unorm': 16,
  'etc2-rgb8unorm': 8,
  'etc2-rgba8unorm': 16,
  'astc-4x4-unorm': 16,
};

export function isBlockFormat(format: TexelFormat): format is BlockFormat {
  return Object.hasOwn(BLOCK_BYTES, format);
}

/** What a texel takes as RGBA. Blocks count as the 8-bit texels that most of them stand for. */
export function decodedBytes(format: TexelFormat): number {
  return isBlockFormat(format) ? 4 : new PLAIN_FORMATS[format].array(4).byteLength;
}

export function formatOf(data: Texels): PlainFormat {
  // What a canvas gives.
  if ((data as unknown) instanceof Uint8ClampedArray) return 'rgba8unorm';
  for (const [format, { array }] of Object.entries(PLAIN_FORMATS)) {
    if (data instanceof array) return format as PlainFormat;
  }
  const rule = 'a Uint8Array, Int8Array, Uint16Array or Float32Array';
  throw invalidArgument("A picture's data", rule, (Object(data) as object).constructor.name);
}

/** The length of the array that holds one picture of that size. */
export function pictureLength(format: TexelFormat, width: number, height: number): number {
  if (!isBlockFormat(format)) return width * height * 4;
  return Math.ceil(width / BLOCK_SIDE) * Math.ceil(height / BLOCK_SIDE) * BLOCK_BYTES[format];
}
