import { invalidArgument } from '../../errors/mortise-error.js';
import type { TextureData } from '../texture-data.js';

/** A byte for each texel, row by row from the top left, which picks a colour of the palette. */
export interface IndexedPicture {
  readonly width: number;
  readonly height: number;
  readonly indices: Uint8Array;
  /** Up to 256 colours of 8-bit RGBA. */
  readonly palette: Uint8Array;
}

/** A whole texture whose levels hold a byte for each texel, which picks a colour of the palette. */
export interface IndexedTexture extends Omit<TextureData, 'format' | 'levels'> {
  readonly levels: readonly Uint8Array[];
  /** Up to 256 colours of 8-bit RGBA. */
  readonly palette: Uint8Array;
}

export function checkPalette(owner: string, palette: unknown): void {
  const bytes = palette instanceof Uint8Array ? palette.length : undefined;
  if (bytes && bytes % 4 === 0 && bytes <= 1024) return;
  const found = bytes === undefined ? typeof palette : `${bytes} bytes`;
  throw invalidArgument(`The palette of ${owner}`, 'a Uint8Array of 1 to 256 RGBA colours', found);
}
