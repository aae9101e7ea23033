import { decode } from 'jpeg-js';
import { errorFrom } from '../../errors/mortise-error.js';
import type { Pixels } from '../../imaging/pixels.js';

/** Decodes a JPEG file. */
export function decodeJpeg(bytes: Uint8Array): Pixels {
  try {
    const { width, height, data } = decode(bytes, { useTArray: true });
    return { width, height, data };
  } catch (cause) {
    throw errorFrom('file-invalid', 'The JPEG cannot be decoded', cause);
  }
}
