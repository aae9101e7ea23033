import type { TexelFormat, TextureData, TextureShape } from '../../imaging/texture-data.js';

/** A texture in Basis Universal, which is turned into whichever format a GPU takes. */
export interface BasisTexture extends TextureShape {
  readonly codec: 'etc1s' | 'uastc';
  readonly levelCount: number;
  readonly hasAlpha: boolean;
  readonly srgb: boolean;
  readonly premultiplied: boolean;
  /**
   * Gives every level as 8-bit RGBA, BC1, BC3, BC7, ETC2 or ASTC, as often as it is called. The
   * result is 8-bit RGBA whatever was asked for if the file's texels must be flipped or swizzled.
   */
  transcode(format: TexelFormat): TextureData;
}
