import { invalidArgument } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import type { Pixels } from '../../../imaging/pixels.js';

/** The options of `comparePictures`. */
export interface CompareOptions {
  /** How far a channel may be off, out of 255: 2 if left out, since GPUs round differently. */
  readonly tolerance?: number;
}

/** How two pictures differ. */
export interface PictureComparison {
  /** How many pixels differ. One that only one of the pictures has does too. */
  readonly different: number;
  /** The largest difference in a channel. */
  readonly largest: number;
  /** The first pixel that differs, in reading order. */
  readonly first: { readonly x: number; readonly y: number } | undefined;
  /** The expected picture in pale grey, with what differs in red. */
  readonly diff: Pixels;
}

/**
 * Compares two 8-bit RGBA pictures, alpha included.
 *
 * @example
 * const { different, diff } = comparePictures(await surface.read(), before);
 */
export function comparePictures(
  actual: Pixels,
  expected: Pixels,
  options: CompareOptions = {},
): PictureComparison {
  checkOptionNames('comparePictures', options, ['tolerance']);
  const { tolerance = 2 } = options;
  if (!(tolerance >= 0 && tolerance < 255)) {
    throw invalidArgument('The tolerance', 'from 0 to 254', tolerance);
  }
  checkPixels('The actual picture', actual);
  checkPixels('The expected picture', expected);
  const width = Math.max(actual.width, expected.width);
  const height = Math.max(actual.height, expected.height);
  const data = new Uint8Array(width * height * 4).fill(255);
  let [different, largest] = [0, 0];
  let first: PictureComparison['first'];

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [one, other] = [offsetOf(actual, x, y), offsetOf(expected, x, y)];
      let gap = one < 0 || other < 0 ? 255 : 0;
      for (let channel = 0; channel < 4 && gap < 255; channel++) {
        gap = Math.max(gap, Math.abs(actual.data[one + channel] - expected.data[other + channel]));
      }
      largest = Math.max(largest, gap);
      const at = (y * width + x) * 4;
      if (gap > tolerance) {
        different++;
        first ??= { x, y };
        data.fill(0, at + 1, at + 3);
      } else {
        const sum = expected.data[other] + expected.data[other + 1] + expected.data[other + 2];
        data.fill(170 + sum / 9, at, at + 3);
      }
    }
  }
  return { different, largest, first, diff: { width, height, data } };
}

function offsetOf({ width, height }: Pixels, x: number, y: number): number {
  return x < width && y < height ? (y * width + x) * 4 : -1;
}

function checkPixels(what: string, picture: Pixels): void {
  const { width = 0, height = 0, data } = picture as Partial<Pixels>;
  if (data?.byteLength === width * height * 4) return;
  const given = data ? `${data.byteLength} bytes for ${width}×${height}` : 'something with no data';
  throw invalidArgument(what, '8-bit RGBA pixels, as `await surface.read()` gives', given);
}
