import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { FloatPixels } from '../../imaging/float-pixels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { readHeader } from './read-header.js';
import { readScanlines } from './read-scanlines.js';

export { looksLikeHdr } from './read-header.js';

const largestFloat = 3.4e38;

/**
 * Decodes a Radiance RGBE picture, in any encoding and orientation, to finite values with alpha 1.
 *
 * As the format says, `EXPOSURE` lines are factors that the stored values already include, so the
 * values are divided by their product. Other header lines are ignored. Radiance's own reader adds
 * half a step to each channel; this does not, so that 0 and 1 stay exact.
 *
 * Throws `file-invalid` if the file is damaged or cut short, and `format-unsupported` for XYZE.
 */
export function decodeHdr(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): FloatPixels {
  const { width, height, across, along, exposure, end } = readHeader(bytes);
  checkPictureSize(limits, { width, height }, 16);
  const stored = readScanlines(bytes.subarray(end), across.length, along.length);

  const scales = Float64Array.from({ length: 256 }, (_, exponent) =>
    exponent ? Math.min(2 ** (exponent - 136) / exposure, largestFloat) : 0,
  );
  const data = new Float32Array(stored.length);
  for (let line = 0, from = 0; line < across.length; line++) {
    const first = across.start + line * across.step + along.start;
    for (let pixel = 0; pixel < along.length; pixel++, from += 4) {
      const to = (first + pixel * along.step) * 4;
      const scale = scales[stored[from + 3]];
      for (let channel = 0; channel < 3; channel++) {
        data[to + channel] = Math.min(stored[from + channel] * scale, largestFloat);
      }
      data[to + 3] = 1;
    }
  }
  return { width, height, data };
}
