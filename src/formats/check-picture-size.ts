import { MortiseError } from '../errors/mortise-error.js';

// The largest texture of most GPUs.
const mostPixels = 16_384 ** 2;

/** Refuses a picture too large to hold, before a decoder allocates for it. */
export function checkPictureSize(width: number, height: number): void {
  if (width * height <= mostPixels) return;
  throw new MortiseError(
    'file-invalid',
    `The file claims ${width}×${height} pixels, but at most 16384×16384 in all can be decoded.`,
  );
}
