import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { Pixels } from '../../imaging/pixels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { decodeSamples } from './decode-samples.js';
import { exifOrientation } from './exif-orientation.js';
import { orient } from './orient.js';
import { readFrame } from './read-frame.js';
import { readSegments } from './segments.js';
import { smoothChannel } from './smooth-channel.js';

/**
 * Decodes a baseline or progressive JPEG file and turns it upright by its EXIF orientation.
 * Colour profiles are ignored. Throws `file-invalid` if it is damaged or cut short, and
 * `format-unsupported` for the rare kinds, such as 12-bit or arithmetic-coded.
 */
export function decodeJpeg(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Pixels {
  const segments = readSegments(bytes);
  const frame = readFrame(segments);
  const { width, height, colours, components } = frame;
  // The library holds every coefficient in 4 bytes while it works.
  checkPictureSize(limits, { width, height }, 4 + 4 * components.length);

  const pixels = { width, height, data: decodeSamples(segments, frame, limits) };
  if (components.length === 3) {
    components.forEach((component, channel) => smoothChannel(pixels, channel, component));
  }
  if (colours === 'ycbcr') convertToRgb(pixels.data);
  return orient(pixels, exifOrientation(segments));
}

function convertToRgb(data: Uint8Array): void {
  const clamped = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  for (let i = 0; i < data.length; i += 4) {
    const luma = data[i];
    const blueness = data[i + 1] - 128;
    const redness = data[i + 2] - 128;
    clamped[i] = luma + 1.402 * redness;
    clamped[i + 1] = luma - 0.344136 * blueness - 0.714136 * redness;
    clamped[i + 2] = luma + 1.772 * blueness;
  }
}
