import type { Texels } from '../picture.js';
import { colorScaler } from '../premultiply.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { Settings } from './resample-options.js';

/** The share of texels that pass an alpha test. */
export function coverageOf(data: Texels, cutoff: number): number {
  const { pass } = limitsOf(data, cutoff);
  return countFrom(data, pass) / (data.length / 4);
}

/**
 * Changes alpha, in place, so that the most opaque `coverage` of the texels pass the test and no
 * others do. The alpha of the last to pass is moved to the cutoff, and the rest in proportion, so
 * that transparent and opaque texels stay so.
 */
export function keepCoverage(
  data: Texels,
  cutoff: number,
  coverage: number,
  { format, premultiplied, srgb }: Settings,
): void {
  const { one } = PLAIN_FORMATS[format];
  const { pass, fail } = limitsOf(data, cutoff);
  const wanted = Math.round((coverage * data.length) / 4);
  if (countFrom(data, pass) === wanted) return;

  const { alpha: last, above, equal } = rankedAlpha(data, Math.max(wanted, 1));
  const scale = colorScaler(data, srgb);
  // Of the texels that tie for last, those that pass are spread evenly.
  let owed = equal / 2;
  for (let at = 3; at < data.length; at += 4) {
    const old = data[at];
    if (!(old > 0 && old < one)) continue;
    let alpha: number;
    if (old > last) alpha = pass + ((old - last) / (one - last)) * (one - pass);
    else if (old < last) alpha = Math.min((old / last) * pass, fail);
    else if ((owed += wanted - above) < equal) alpha = fail;
    else [alpha, owed] = [pass, owed - equal];
    data[at] = format === 'rgba32float' ? alpha : Math.round(alpha);
    if (!premultiplied) continue;
    for (let color = at - 3; color < at; color++) data[color] = scale(data[color], data[at] / old);
  }
}

/** The least stored alpha that passes, and one just below it that fails. */
function limitsOf(data: Texels, cutoff: number): { pass: number; fail: number } {
  const format = formatOf(data);
  if (format === 'rgba32float') {
    const nearest = Math.fround(cutoff);
    const pass = nearest < cutoff ? Math.fround(nearest * (1 + 2 ** -23)) : nearest;
    // By enough to fail as a 16-bit float too.
    return { pass, fail: pass * (1 - 2 ** -9) };
  }
  // A cutoff such as 51 / 255 must not round up to 52.
  const pass = Math.ceil(cutoff * PLAIN_FORMATS[format].one * (1 - 2 ** -40));
  return { pass, fail: pass - 1 };
}

function countFrom(data: Texels, least: number): number {
  let count = 0;
  for (let at = 3; at < data.length; at += 4) if (data[at] >= least) count++;
  return count;
}

/**
 * The alpha at a rank, from 1 for the highest, and how many are above it and equal to it. It is
 * found a byte at a time, in linear time: the bits of positive floats sort as their values do.
 */
function rankedAlpha(data: Texels, rank: number): { alpha: number; above: number; equal: number } {
  const alphas = new Float32Array(data.length / 4);
  for (let at = 0; at < alphas.length; at++) {
    if (data[at * 4 + 3] > 0) alphas[at] = data[at * 4 + 3];
  }
  let running = new Uint32Array(alphas.buffer);
  let above = 0;
  for (let shift = 24; shift >= 0; shift -= 8) {
    const counts = new Uint32Array(256);
    for (const bits of running) counts[(bits >>> shift) & 255]++;
    let byte = 255;
    while (above + counts[byte] < rank) above += counts[byte--];
    let left = 0;
    for (const bits of running) if (((bits >>> shift) & 255) === byte) running[left++] = bits;
    running = running.subarray(0, left);
  }
  return { alpha: alphas[0], above, equal: running.length };
}
