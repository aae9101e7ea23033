/** Where the 32-bit fields are, from the start of the file. */
export const FIELDS = {
  magic: 0,
  size: 4,
  flags: 8,
  height: 12,
  width: 16,
  pitch: 20,
  depth: 24,
  levels: 28,
  /** A reserved word, where NVIDIA's tools sign their files. */
  writer: 68,
  formatSize: 76,
  formatFlags: 80,
  fourCc: 84,
  bitCount: 88,
  redMask: 92,
  greenMask: 96,
  blueMask: 100,
  alphaMask: 104,
  caps: 108,
  caps2: 112,
  // The DX10 extension.
  dxgiFormat: 128,
  dimension: 132,
  miscFlags: 136,
  arraySize: 140,
  alphaMode: 144,
} as const;

export type Header = Readonly<Record<keyof typeof FIELDS, number>>;

export const LEGACY_BYTES = 128;
export const DX10_BYTES = 148;
export const HEADER_SIZE = 124;
export const FORMAT_SIZE = 32;

export const Flags = {
  /** Caps, height, width and pixel format. */
  REQUIRED: 0x1007,
  PITCH: 0x8,
  LEVELS: 0x2_0000,
  LINEAR_SIZE: 0x8_0000,
  DEPTH: 0x80_0000,
} as const;

export const FormatFlags = {
  HAS_ALPHA: 0x1,
  ALPHA_ONLY: 0x2,
  FOUR_CC: 0x4,
  PALETTE_4: 0x8,
  PALETTE_8: 0x20,
  RGB: 0x40,
  YUV: 0x200,
  PREMULTIPLIED: 0x8000,
  LUMINANCE: 0x2_0000,
  BUMP_LUMINANCE: 0x4_0000,
  BUMP: 0x8_0000,
  NVIDIA_SRGB: 0x4000_0000,
} as const;

export const Caps = { COMPLEX: 0x8, TEXTURE: 0x1000, MIPS: 0x40_0000 } as const;
export const Caps2 = { CUBE: 0x200, ALL_FACES: 0xfc00, VOLUME: 0x20_0000 } as const;
export const Dimension = { LINE: 2, PLANE: 3, VOLUME: 4 } as const;
export const AlphaMode = { PREMULTIPLIED: 2, OPAQUE: 3, MASK: 7 } as const;
export const MISC_CUBE = 0x4;

/** Four characters as the word that holds them. */
export function fourCc(text: string): number {
  return [0, 1, 2, 3].reduce((word, at) => word + text.charCodeAt(at) * 256 ** at, 0);
}
