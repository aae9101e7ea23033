import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { decodeHdr, looksLikeHdr } from '../../../src/formats/hdr/decode-hdr.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import { buildHdr, encodeChannels, rgbeHeader } from './build-hdr.js';

/** The pixel whose red is exactly `value`. */
const red = (value: number) => [value, 0, 0, 136];
const repeat = (count: number) => [1, 1, 1, count];
const valuesOf = (file: Uint8Array) => [...decodeHdr(file).data];
const redsOf = (file: Uint8Array) => valuesOf(file).filter((_, at) => at % 4 === 0);
const onePixel = (pixel: number[], ...lines: string[]) =>
  buildHdr('-Y 1 +X 1', pixel, [...rgbeHeader, ...lines]);

const row = [9, 9, 9, 9, 40, 50, 60, 60].map(red);
const everyEncoding = buildHdr(
  '-Y 3 +X 8',
  [...encodeChannels(row), ...row.flat(), ...red(70), ...repeat(7)],
  [...rgbeHeader, 'EXPOSURE=1.0'],
);

describe('decodeHdr', () => {
  it.each([
    { pixel: [128, 64, 0, 129], rgb: [1, 0.5, 0] },
    { pixel: [200, 100, 50, 0], rgb: [0, 0, 0] },
    { pixel: [255, 1, 0, 255], rgb: [255 * 2 ** 119, 2 ** 119, 0] },
    { pixel: [128, 0, 0, 1], rgb: [2 ** -128, 0, 0] },
  ])('reads $pixel', ({ pixel, rgb }) => {
    expect(valuesOf(onePixel(pixel))).toEqual([...rgb, 1]);
  });

  it.each([
    ['-Y 2 +X 3', [1, 2, 3, 4, 5, 6]],
    ['-Y 2 -X 3', [3, 2, 1, 6, 5, 4]],
    ['+Y 2 +X 3', [4, 5, 6, 1, 2, 3]],
    ['+Y 2 -X 3', [6, 5, 4, 3, 2, 1]],
    ['+X 3 -Y 2', [1, 4, 2, 5, 3, 6]],
    ['+X 3 +Y 2', [4, 1, 5, 2, 6, 3]],
    ['-X 3 -Y 2', [3, 6, 2, 5, 1, 4]],
    ['-X 3 +Y 2', [6, 3, 5, 2, 4, 1]],
  ])('turns %s upright', (size, stored) => {
    const file = buildHdr(size, stored.flatMap(red));
    expect(decodeHdr(file)).toMatchObject({ width: 3, height: 2 });
    expect(redsOf(file)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('lets each scanline choose its encoding', () => {
    const reds = row.map(([value]) => value);
    expect(redsOf(everyEncoding)).toEqual([...reds, ...reds, ...Array(8).fill(70)]);
  });

  it('reads the new encoding as it reads flat pixels, in rows or columns', () => {
    const pixel = fc.tuple(
      fc.integer({ min: 3, max: 255 }),
      fc.nat(1),
      fc.constant(7),
      fc.nat(255),
    );
    const line = fc.array(pixel, { minLength: 8, maxLength: 400, size: 'max' });
    fc.assert(
      fc.property(line, fc.constantFrom('-Y 1 +X', '+X 1 +Y'), (pixels, axes) => {
        const size = `${axes} ${pixels.length}`;
        expect(valuesOf(buildHdr(size, encodeChannels(pixels)))).toEqual(
          valuesOf(buildHdr(size, pixels.flat())),
        );
      }),
    );
  });

  it('joins old counts that follow one another, low byte first', () => {
    const body = [red(5), repeat(0), repeat(1), red(6), repeat(2), repeat(1)].flat();
    expect(redsOf(buildHdr('-Y 1 +X 516', body))).toEqual([
      ...Array(257).fill(5),
      ...Array(259).fill(6),
    ]);
  });

  it.each([
    [7, 0],
    [8, 128],
    [32_768, 0],
  ])('takes (2, 2) for a pixel in a line of %i, before a blue of %i', (length, blue) => {
    const body = [2, 2, blue, 136, ...Array(length * 4 - 4).fill(0)];
    expect(valuesOf(buildHdr(`-Y 1 +X ${length}`, body)).slice(0, 3)).toEqual([2, 2, blue]);
  });

  it('divides by every EXPOSURE of its own', () => {
    const lines = ['EXPOSURE=  8.0e0', '#EXPOSURE=3', '\tEXPOSURE=5', 'GAMMA=2', 'EXPOSURE=.5'];
    expect(valuesOf(onePixel([8, 4, 2, 136], ...lines))).toEqual([2, 1, 0.5, 1]);
  });

  it('stays finite under a tiny EXPOSURE', () => {
    const values = valuesOf(onePixel([255, 0, 0, 255], 'EXPOSURE=1e-300'));
    expect(values).toEqual([Math.fround(3.4e38), 0, 0, 1]);
  });

  it.each([
    ['#?RGBE, and no FORMAT', buildHdr('-Y 1 +X 1', red(10), ['#?RGBE'])],
    ['CRLF', buildHdr('-Y 1 +X 1', red(10), rgbeHeader, '\r\n')],
    ['padding at the end', onePixel([...red(10), 13, 10, 0, 0])],
  ])('reads a file with %s', (_, file) => {
    expect(looksLikeHdr(file)).toBe(true);
    expect(redsOf(file)).toEqual([10]);
  });

  it('refuses XYZE by name', () => {
    const file = buildHdr('-Y 1 +X 1', red(1), ['#?RADIANCE', 'FORMAT=32-bit_rle_xyze']);
    expect(() => decodeHdr(file)).toThrow(failure('format-unsupported', '32-bit_rle_xyze'));
  });

  it.each([
    ['does not start with', buildHdr('-Y 1 +X 1', red(1), ['#?OTHER'])],
    ['its size is not', buildHdr('-Y 1 +Y 1', red(1))],
    ['its size is not', buildHdr('-Y -1 +X 1', red(1))],
    ['its size is 0×1', buildHdr('-Y 1 +X 0', [])],
    ['EXPOSURE', onePixel(red(1), 'EXPOSURE=0')],
    ['EXPOSURE', onePixel(red(1), 'EXPOSURE=bright')],
    ['EXPOSURE', onePixel(red(1), 'EXPOSURE=1e999')],
    ['wrong length', buildHdr('-Y 1 +X 9', encodeChannels(row))],
    ['does not fit', buildHdr('-Y 1 +X 8', [2, 2, 0, 8, 137, 5])],
    ['does not fit', buildHdr('-Y 1 +X 8', [2, 2, 0, 8, 0])],
    ['does not fit', buildHdr('-Y 1 +X 2', repeat(2))],
    ['does not fit', buildHdr('-Y 1 +X 2', [...red(1), ...repeat(2)])],
    ['does not fit', buildHdr('-Y 1 +X 2', [red(1), ...Array(200).fill(repeat(0))].flat())],
    ['more pixels', onePixel([...red(1), ...red(2)])],
  ])('refuses a bad file (%#): %s', (message, file) => {
    expect(() => decodeHdr(file)).toThrow(failure('file-invalid', message));
  });

  it('refuses a file cut anywhere', () => {
    for (let length = 0; length < everyEncoding.length; length++) {
      const message = length < 10 ? 'does not start' : 'cut short';
      expect(() => decodeHdr(everyEncoding.subarray(0, length))).toThrow(
        failure('file-invalid', message),
      );
    }
  });

  it('gives a whole picture or a MortiseError, whatever the damage', () => {
    const byte = fc.oneof(fc.nat(255), fc.nat(2), fc.integer({ min: 48, max: 57 }));
    const edit = fc.tuple(
      fc.nat(everyEncoding.length),
      fc.nat(2),
      fc.array(byte, { maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const bytes = [...everyEncoding];
        for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
        try {
          const { width, height, data } = decodeHdr(Uint8Array.from(bytes));
          const sound = (value: number, at: number) =>
            at % 4 === 3 ? value === 1 : value >= 0 && value < Infinity;
          return data.length === width * height * 4 && data.every(sound);
        } catch (error) {
          return error instanceof MortiseError;
        }
      }),
      { numRuns: 5000 },
    );
  });
});

describeCorpus('hdr', (corpus) => {
  it('holds one gradient, encoded and flat', () => {
    const encoded = decodeHdr(corpus.read('grad4d.hdr'));
    expect(encoded).toMatchObject({ width: 32, height: 32 });
    expect(new Set(encoded.data).size).toBeGreaterThan(30);
    const flat = decodeHdr(corpus.read('grad4dunc.hdr')).data;
    const gaps = [...encoded.data].map((value, at) => Math.abs(value - flat[at]));
    // The files themselves differ in 14 pixels, by one step of the mantissa.
    expect(new Set(gaps)).toEqual(new Set([0, 1 / 256]));
    expect(new Set(gaps.flatMap((gap, at) => (gap ? [at >> 2] : []))).size).toBe(14);
  });

  it('holds a beach with the sun above the horizon', () => {
    const { width, height, data } = decodeHdr(corpus.read('spiaggia_di_mondello_1k.hdr'));
    const largest = data.reduce((a, b) => Math.max(a, b));
    expect([width, height, largest]).toEqual([1024, 512, 72_704]);
    expect(data.indexOf(largest)).toBeLessThan(data.length / 2);
  });
});
