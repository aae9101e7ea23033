import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { encodePng } from '../../../src/formats/png/encode-png.js';

const side = fc.integer({ min: 1, max: 20 });
const pictures = fc.tuple(side, side).chain(([width, height]) => {
  const length = width * height * 4;
  return fc
    .uint8Array({ minLength: length, maxLength: length })
    .map((data) => ({ width, height, data }));
});

describe('encodePng', () => {
  it('keeps every value', () => {
    fc.assert(
      fc.property(pictures, (pixels) => {
        expect(decodePng(encodePng(pixels))).toEqual(pixels);
      }),
    );
  });

  it('keeps the colour of a clear pixel, from a view into a larger buffer', () => {
    const data = Uint8Array.of(9, 10, 20, 30, 0, 9).subarray(1, 5);
    expect([...decodePng(encodePng({ width: 1, height: 1, data })).data]).toEqual([10, 20, 30, 0]);
  });

  it.each([
    [0, 1, 0],
    [1.5, 2, 12],
    [2, 2, 12],
  ])('refuses %d×%d with %d bytes', (width, height, length) => {
    expect(() => encodePng({ width, height, data: new Uint8Array(length) })).toThrow(
      expect.objectContaining({ code: 'invalid-argument' }),
    );
  });
});
