import type { HeightField } from './height-field.js';

/** The samples that a chunk spans, ends included, and how many apart its vertices are. */
export interface SampleRange {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly step: number;
}

/**
 * The greatest vertical distance between a chunk's triangles and the finest ones.
 *
 * @param stride Above 1, samples are skipped, and the result may be too low.
 */
export function chunkError(field: HeightField, range: SampleRange, stride: number): number {
  const { step } = range;
  if (step === 1) return 0;
  let worst = 0;
  for (let top = range.top; top < range.bottom; top += step) {
    const down = Math.min(step, range.bottom - top);
    for (let left = range.left; left < range.right; left += step) {
      const across = Math.min(step, range.right - left);
      const first = top * field.columns + left;
      worst = Math.max(worst, errorAtSamples(field, first, across, down, stride));
      if (across !== down) worst = Math.max(worst, errorOnDiagonal(field, first, across, down));
    }
  }
  return worst;
}

// prettier-ignore
function errorAtSamples({ heights, columns }: HeightField, first: number, across: number, down: number, stride: number): number {
  const a = heights[first], b = heights[first + across];
  const c = heights[first + down * columns], d = heights[first + down * columns + across];
  const lowerSlope = (d - c) / across, upperSlope = (b - a) / across;
  let worst = 0;
  for (let row = 0; row <= down; row += stride) {
    const start = first + row * columns;
    const lower = a + ((c - a) * row) / down, upper = a + ((d - b) * row) / down;
    const diagonal = Math.ceil((row * across) / down);
    for (let column = 0; column <= across; column += stride) {
      const coarse = column < diagonal ? lower + lowerSlope * column : upper + upperSlope * column;
      const error = Math.abs(heights[start + column] - coarse);
      if (error > worst) worst = error;
    }
  }
  return worst;
}

/** A cell that the border cuts short has a diagonal that crosses fine edges between samples. */
// prettier-ignore
function errorOnDiagonal({ heights, columns }: HeightField, first: number, across: number, down: number): number {
  const rise = heights[first + down * columns + across] - heights[first];
  let worst = 0;
  for (const crossings of [across, down, Math.abs(across - down)]) {
    for (let crossing = 1; crossing < crossings; crossing++) {
      const share = crossing / crossings;
      const u = (share * across) % 1, v = (share * down) % 1;
      const at = first + Math.floor(share * down) * columns + Math.floor(share * across);
      const fine =
        heights[at] * (1 - Math.max(u, v)) +
        heights[at + (u >= v ? 1 : columns)] * Math.abs(u - v) +
        heights[at + columns + 1] * Math.min(u, v);
      worst = Math.max(worst, Math.abs(fine - heights[first] - rise * share));
    }
  }
  return worst;
}
