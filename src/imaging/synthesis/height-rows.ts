import { invalidArgument } from '../../errors/mortise-error.js';
import type { Picture, Texels } from '../picture.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import { CHANNEL_WEIGHTS, type NormalSettings } from './normal-options.js';

/** Fills `row` with the heights of row `y`, between one more from beyond each end. */
export type HeightReader = (y: number, row: Float64Array) => void;

/** Reads a picture's heights a row at a time, from one above its top to one below its bottom. */
export function heightReader(picture: Picture, settings: NormalSettings): HeightReader {
  const { width, height, data } = picture;
  const { channel, mirrorU, mirrorV } = settings;
  const format = formatOf(data);
  // −128 stands for −1, as −127 does.
  const least = format === 'rgba8snorm' ? -127 : -Infinity;
  const weights = CHANNEL_WEIGHTS[channel].map((weight) => weight / PLAIN_FORMATS[format].one);

  return (y, row) => {
    const line = within(y, height, mirrorV);
    weigh(row, data.subarray(line * width * 4, (line + 1) * width * 4), weights, least);
    row[0] = row[within(-1, width, mirrorU) + 1];
    row[width + 1] = row[within(width, width, mirrorU) + 1];
    if (format === 'rgba32float') checkFinite(row, line);
  };
}

function within(at: number, size: number, mirror: boolean): number {
  return mirror ? Math.min(Math.max(at, 0), size - 1) : (at + size) % size;
}

/** The weights are those of one channel, or of luminance. */
function weigh(row: Float64Array, texels: Texels, weights: readonly number[], least: number): void {
  const first = weights.findIndex((weight) => weight > 0);
  const [own, green, blue] = weights.slice(first);
  const { length } = texels;
  if (green > 0) {
    for (let x = 1, at = 0; at < length; x++, at += 4) {
      const rest = Math.max(texels[at + 1], least) * green + Math.max(texels[at + 2], least) * blue;
      row[x] = Math.max(texels[at], least) * own + rest;
    }
  } else {
    for (let x = 1, at = first; at < length; x++, at += 4) {
      row[x] = Math.max(texels[at], least) * own;
    }
  }
}

function checkFinite(row: Float64Array, y: number): void {
  for (let x = 0; x < row.length - 2; x++) {
    if (Number.isFinite(row[x + 1])) continue;
    throw invalidArgument(`The height at (${x}, ${y})`, 'a finite number', row[x + 1]);
  }
}
