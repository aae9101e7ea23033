import type { Picture, Texels } from './picture.js';

/** RGBA, in a `Uint8Array`, an `Int8Array`, a `Uint16Array` or a `Float32Array`. */
export type PlainFormat = 'rgba8unorm' | 'rgba8snorm' | 'rgba16unorm' | 'rgba32float';

/** Blocks of 4×4 texels, in a `Uint8Array`. The names are WebGPU's. */
export type BlockFormat =
  | 'bc1-rgba-unorm'
  | 'bc2-rgba-unorm'
  | 'bc3-rgba-unorm'
  | 'bc4-r-unorm'
  | 'bc4-r-snorm'
  | 'bc5-rg-unorm'
  | 'bc5-rg-snorm'
  | 'bc6h-rgb-ufloat'
  | 'bc6h-rgb-float'
  | 'bc7-rgba-unorm'
  | 'etc2-rgb8unorm'
  | 'etc2-rgba8unorm'
  | 'astc-4x4-unorm';

/** Every format that a `TextureData` can have. */
export type TexelFormat = PlainFormat | BlockFormat;

/** The size and kind of a texture's top level. */
export interface TextureShape {
  readonly dimension: '2d' | 'cube' | '3d';
  readonly width: number;
  readonly height: number;
  /** Above 1 only for a volume. */
  readonly depth: number;
  /** Above 1 for an array of pictures, or of cubes. */
  readonly layers: number;
}

/** A whole texture in memory. */
export interface TextureData extends TextureShape {
  readonly format: TexelFormat;
  /**
   * The mip levels, largest first. Each holds its pictures one after another, with no gaps: the
   * slices of a volume, or else each layer's faces in the order +X, −X, +Y, −Y, +Z, −Z.
   */
  readonly levels: readonly Texels[];
  /** Whether red, green and blue are marked as sRGB. */
  readonly srgb: boolean;
  /** Whether they have been multiplied by alpha. */
  readonly premultiplied: boolean;
}

/** What the tools take. A picture stands for a 2D texture of one level, with straight alpha. */
export type TextureSource = TextureData | Picture;
