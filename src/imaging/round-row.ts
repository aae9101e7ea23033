import { ditherOffset } from './dither.js';
import { PLAIN_FORMATS } from './texel-formats.js';
import type { PlainFormat } from './texture-data.js';

export interface Rounding {
  readonly format: PlainFormat;
  readonly dither: boolean;
}

/** A sum with this has no room for a fraction. Its ties go to even, so they leave a mean alone. */
const ROUNDER = 1.5 * 2 ** 52;

/** Brings a row of RGBA, in the format's own units, to the nearest values that the format holds. */
export function roundRow(row: Float64Array, rounding: Rounding, y: number, z: number): void {
  const { format, dither } = rounding;
  if (format === 'rgba32float') return;
  const most = PLAIN_FORMATS[format].one;
  const least = format === 'rgba8snorm' ? -most : 0;
  if (dither) {
    for (let at = 0; at < row.length; at++) row[at] += ditherOffset(at >> 2, y, z);
  }
  for (let at = 0; at < row.length; at++) {
    const value = row[at];
    if (value > most) row[at] = most;
    else if (value < least) row[at] = least;
    else row[at] = value + ROUNDER - ROUNDER;
  }
}
