import { describe, expect, it } from 'vitest';
import { fromHalfFloat, toHalfFloats } from '../../src/imaging/half-float.js';

const narrow = (values: number[]) => [...toHalfFloats(Float32Array.from(values))];
const positive = Array.from({ length: 0x7c00 }, (_, bits) => bits);

/** The 32-bit float that is `steps` places further from 0. */
function nudge(value: number, steps: number) {
  const float = Float32Array.of(value);
  new Int32Array(float.buffer)[0] += steps;
  return float[0];
}

describe('fromHalfFloat', () => {
  it.each([
    [0x0000, 0],
    [0x8000, -0],
    [0x0001, 2 ** -24],
    [0x03ff, 1023 * 2 ** -24],
    [0x0400, 2 ** -14],
    [0x3555, 0.333251953125],
    [0x3c00, 1],
    [0xc000, -2],
    [0x7bff, 65_504],
    [0x7c00, Infinity],
    [0xfc00, -Infinity],
    [0x7c01, NaN],
  ])('reads %i as %d', (bits, value) => {
    expect(fromHalfFloat(bits)).toBe(value);
  });
});

describe('toHalfFloats', () => {
  it('keeps every finite half', () => {
    const all = [...positive, ...positive.map((bits) => bits | 0x8000)];
    expect(narrow(all.map(fromHalfFloat))).toEqual(all);
  });

  it('rounds to the nearest at every boundary, and a tie to even', () => {
    const lower = positive.slice(0, -1);
    const ties = lower.map((bits) => (fromHalfFloat(bits) + fromHalfFloat(bits + 1)) / 2);
    expect(narrow(ties)).toEqual(lower.map((bits) => bits + (bits & 1)));
    expect(narrow(ties.map((tie) => nudge(tie, -1)))).toEqual(lower);
    expect(narrow(ties.map((tie) => nudge(tie, 1)))).toEqual(lower.map((bits) => bits + 1));
  });

  it('gives only finite values', () => {
    expect(narrow([65_520, 1e30, Infinity])).toEqual([0x7bff, 0x7bff, 0x7bff]);
    expect(narrow([-65_520, -Infinity])).toEqual([0xfbff, 0xfbff]);
    const nans = new Float32Array(Uint32Array.of(0x7f800001, 0x7fc00000, 0xffc00000).buffer);
    expect([...toHalfFloats(nans)]).toEqual([0, 0, 0]);
  });

  it('takes what is too small to a zero of the same sign', () => {
    expect(narrow([1e-10, 1e-44, -1e-20])).toEqual([0, 0, 0x8000]);
  });

  it('reads only the view that it is given', () => {
    expect([...toHalfFloats(Float32Array.of(5, 1, 7).subarray(1, 2))]).toEqual([0x3c00]);
  });
});
