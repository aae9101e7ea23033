// Light is kept in a format's own units: for bytes, white is 255 on both sides of the curve.

import { linearToSrgb, srgbToLinear } from '../../math/srgb.js';

/** Interpolating between this many points of the curve is right to 1/200 of an 8-bit step. */
const SEGMENTS = 4096;

let lights: Float64Array | undefined;
let curve: Float64Array | undefined;

/** The light of each sRGB byte. */
export function lightOfBytes(): Float64Array {
  return (lights ??= Float64Array.from({ length: 256 }, (_, at) => srgbToLinear(at / 255) * 255));
}

/** Turns the stored sRGB of a row of RGBA into light. `one` is the value of white. */
export function decodeSrgb(row: Float64Array, one: number): void {
  const table = one === 255 ? lightOfBytes() : undefined;
  for (let texel = 0; texel < row.length; texel += 4) {
    for (let at = texel; at < texel + 3; at++) {
      row[at] = table ? table[row[at] | 0] : srgbToLinear(row[at] / one) * one;
    }
  }
}

/** The reverse, without rounding. */
export function encodeSrgb(row: Float64Array, one: number): void {
  if (one === 255) return encodeBytes(row);
  for (let texel = 0; texel < row.length; texel += 4) {
    for (let at = texel; at < texel + 3; at++) row[at] = linearToSrgb(row[at] / one) * one;
  }
}

function encodeBytes(row: Float64Array): void {
  const points = (curve ??= Float64Array.from(
    { length: SEGMENTS + 2 },
    (_, at) => linearToSrgb(at / SEGMENTS) * 255,
  ));
  for (let texel = 0; texel < row.length; texel += 4) {
    for (let at = texel; at < texel + 3; at++) {
      const place = row[at] * (SEGMENTS / 255);
      const point = place | 0;
      const before = points[point];
      row[at] = before + (points[point + 1] - before) * (place - point);
    }
  }
}
