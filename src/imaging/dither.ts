const THIRTY_SECONDS = [15, -1, 11, -5, -9, 7, -13, 3, 9, -7, 13, -3, -15, 1, -11, 5];

/**
 * What ordered dither adds to a texel before rounding. It is less than half a step, so a value that
 * can be stored exactly stays. Each slice of a volume shifts the pattern by a column.
 */
export function ditherOffset(x: number, y: number, z: number): number {
  return THIRTY_SECONDS[(y & 3) * 4 + ((x + z) & 3)] / 32;
}
