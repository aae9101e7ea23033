import type { BlockFormat } from '../../imaging/texture-data.js';

export type NumberKind = 'unorm' | 'snorm' | 'uint' | 'sint' | 'float' | 'ufloat';

export interface RawFormat {
  readonly name: string;
  readonly srgb: boolean;
  readonly kind: NumberKind;
  /** From the lowest bits of a texel up. `e` is a shared exponent. */
  readonly channels: string;
  readonly bits: readonly number[];
}

export interface BlockedFormat {
  readonly name: string;
  readonly srgb: boolean;
  readonly blocks: BlockFormat;
  /** BC1 whose clear texels stand for opaque black. */
  readonly ignoresAlpha: boolean;
}

// Vulkan numbers each family's kinds in this order. KTX2 forbids the scaled ones, left as gaps.
const INTEGERS = ['unorm', 'snorm', undefined, undefined, 'uint', 'sint'] as const;
const OF_8_BITS = [...INTEGERS, 'srgb'] as const;
const OF_16_BITS = [...INTEGERS, 'float'] as const;
const OF_32_BITS = ['uint', 'sint', 'float'] as const;
const UNORM = ['unorm'] as const;

type Family = [first: number, stem: string, kinds: readonly (NumberKind | 'srgb' | undefined)[]];

// A stem lists channels from the lowest bits up, as WebGPU's names do.
const FAMILIES: readonly Family[] = [
  [1, 'gr4', UNORM],
  [2, 'abgr4', UNORM],
  [3, 'argb4', UNORM],
  [4, 'b5g6r5', UNORM],
  [5, 'r5g6b5', UNORM],
  [6, 'a1bgr5', UNORM],
  [7, 'a1rgb5', UNORM],
  [8, 'bgr5a1', UNORM],
  [9, 'r8', OF_8_BITS],
  [16, 'rg8', OF_8_BITS],
  [23, 'rgb8', OF_8_BITS],
  [30, 'bgr8', OF_8_BITS],
  [37, 'rgba8', OF_8_BITS],
  [44, 'bgra8', OF_8_BITS],
  [51, 'rgba8', OF_8_BITS],
  [58, 'bgr10a2', INTEGERS],
  [64, 'rgb10a2', INTEGERS],
  [70, 'r16', OF_16_BITS],
  [77, 'rg16', OF_16_BITS],
  [84, 'rgb16', OF_16_BITS],
  [91, 'rgba16', OF_16_BITS],
  [98, 'r32', OF_32_BITS],
  [101, 'rg32', OF_32_BITS],
  [104, 'rgb32', OF_32_BITS],
  [107, 'rgba32', OF_32_BITS],
  [122, 'rg11b10', ['ufloat']],
  [123, 'rgb9e5', ['ufloat']],
  [1000340000, 'bgra4', UNORM],
  [1000340001, 'rgba4', UNORM],
  [1000470000, 'rgb5a1', UNORM],
  [1000470001, 'a8', UNORM],
];

const BC1_RGB = 131;

// Where a second number is given, it is the sRGB twin.
const BLOCKS: readonly [BlockFormat, number, number?][] = [
  ['bc1-rgba-unorm', BC1_RGB, 132],
  ['bc1-rgba-unorm', 133, 134],
  ['bc2-rgba-unorm', 135, 136],
  ['bc3-rgba-unorm', 137, 138],
  ['bc4-r-unorm', 139],
  ['bc4-r-snorm', 140],
  ['bc5-rg-unorm', 141],
  ['bc5-rg-snorm', 142],
  ['bc6h-rgb-ufloat', 143],
  ['bc6h-rgb-float', 144],
  ['bc7-rgba-unorm', 145, 146],
  ['etc2-rgb8unorm', 147, 148],
  ['etc2-rgba8unorm', 151, 152],
  ['astc-4x4-unorm', 157, 158],
];

export function describeVkFormat(vkFormat: number): RawFormat | BlockedFormat | undefined {
  for (const [blocks, linear, twin] of BLOCKS) {
    const srgb = vkFormat === twin;
    if (vkFormat !== linear && !srgb) continue;
    return {
      name: srgb ? `${blocks}-srgb` : blocks,
      srgb,
      blocks,
      ignoresAlpha: linear === BC1_RGB,
    };
  }
  for (const [first, stem, kinds] of FAMILIES) {
    const kind = vkFormat >= first && kinds.at(vkFormat - first);
    if (kind === 'srgb') {
      return { ...rawFormat(stem, 'unorm'), name: `${stem}unorm-srgb`, srgb: true };
    }
    if (kind) return rawFormat(stem, kind);
  }
  return undefined;
}

function rawFormat(stem: string, kind: NumberKind): RawFormat {
  const bits = [...stem.matchAll(/([a-z]+)(\d+)/g)].flatMap(([, channels, width]) =>
    Array.from(channels, () => Number(width)),
  );
  return { name: stem + kind, srgb: false, kind, channels: stem.replace(/\d/g, ''), bits };
}
