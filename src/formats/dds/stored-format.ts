import { MortiseError } from '../../errors/mortise-error.js';
import type { Texels } from '../../imaging/picture.js';
import type { BlockFormat, TexelFormat } from '../../imaging/texture-data.js';

/** How a file stores its texels. */
export interface StoredFormat {
  readonly name: string;
  /** What they are read as. */
  readonly format: TexelFormat;
  /** Of one texel. Blocks have none. */
  readonly bits?: number;
  /** The length of the palette that comes before the texels. */
  readonly paletteBytes?: number;
  /** Widens whole rows. It may return the array that it is given, which starts its own buffer. */
  unpack(rows: Uint8Array, width: number, palette: Uint8Array): Texels;
}

export function blockFormat(format: BlockFormat): StoredFormat {
  return { name: format, format, unpack: (blocks) => blocks };
}

export function unsupportedFormat(what: string): MortiseError {
  return new MortiseError(
    'format-unsupported',
    `This DDS file stores ${what}, which cannot be read. Save it as BC1 to BC7, or as normalised or float RGBA.`,
  );
}
