import { decode } from 'fast-png';
import { errorFrom } from '../../errors/mortise-error.js';
import type { Pixels } from '../../imaging/pixels.js';

/** Decodes a PNG file to straight-alpha pixels. */
export function decodePng(bytes: Uint8Array): Pixels {
  try {
    const { width, height, data, channels, depth } = decode(bytes, { checkCrc: true });
    if (depth !== 8 || channels !== 4) throw new Error('only 8-bit RGBA is read');
    return { width, height, data: Uint8Array.from(data) };
  } catch (cause) {
    throw errorFrom('file-invalid', 'The PNG cannot be decoded', cause);
  }
}
