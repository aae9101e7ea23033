import type { Pixels } from '../../imaging/pixels.js';
import type { PageFile } from './font-data.js';

const ALPHA = 3;

/**
 * Premultiplied texels for a page that is not plain colour with alpha: one that is packed into a
 * channel, has an encoded outline, or is opaque and so shows its glyphs on black.
 */
export function unpackPage(
  picture: Pixels,
  { channel, encodesOutline }: PageFile,
): Pixels | undefined {
  const { width, height, data: from } = picture;
  const opaque = isOpaque(from);
  if (channel === undefined && !encodesOutline && !opaque) return undefined;
  const only = channel ?? (opaque ? undefined : ALPHA);
  const data = new Uint8Array(from);
  for (let at = 0; at < data.length; at += 4) {
    const value =
      only === undefined ? Math.max(from[at], from[at + 1], from[at + 2]) : from[at + only];
    if (encodesOutline) data.fill(Math.max(2 * value - 255, 0), at, at + ALPHA);
    else if (only !== undefined) data.fill(value, at, at + ALPHA);
    data[at + ALPHA] = encodesOutline ? Math.min(2 * value, 255) : value;
  }
  return { width, height, data };
}

function isOpaque(data: Uint8Array): boolean {
  for (let at = ALPHA; at < data.length; at += 4) if (data[at] < 255) return false;
  return true;
}
