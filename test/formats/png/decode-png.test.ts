import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import {
  buildPng,
  chunk,
  filteredRows,
  header,
  pack,
  pngOf,
  range,
  type PngSpec,
} from './build-png.js';
import { pngCase, pngFormats } from './png-cases.js';

const grey: PngSpec = {
  width: 3,
  height: 2,
  colourType: 0,
  depth: 8,
  samples: (x, y) => [x * 50 + y],
};
const greyPixels = {
  width: 3,
  height: 2,
  data: Uint8Array.from([0, 50, 100, 1, 51, 101].flatMap((v) => [v, v, v, 255])),
};
const rows = filteredRows(grey);
const stream = deflateSync(rows);
const withStream = (bytes: ArrayLike<number>, spec = grey) =>
  pngOf(header(spec), chunk('IDAT', bytes));
const invalid = (text: string) =>
  expect.objectContaining({ code: 'file-invalid', message: expect.stringContaining(text) });

describe('decodePng', () => {
  it.each(pngFormats)('reads $name at odd sizes', (format) => {
    for (const [width, height] of [
      [1, 1],
      [2, 1],
      [1, 9],
      [3, 3],
      [5, 4],
      [8, 8],
      [19, 13],
    ]) {
      const { file, pixels } = pngCase(format, width, height);
      expect(decodePng(file)).toEqual(pixels);
    }
  });

  it('compares a 16-bit colour key before reducing to the high byte', () => {
    const values = [0x12ff, 0x12fe];
    const extra = [chunk('tRNS', pack([0x12ff], 16))];
    const file = buildPng({
      ...grey,
      width: 2,
      height: 1,
      depth: 16,
      samples: (x) => [values[x]],
      extra,
    });
    expect([...decodePng(file).data]).toEqual([0x12, 0x12, 0x12, 0, 0x12, 0x12, 0x12, 255]);
  });

  it('ignores gamma, a suggested palette and broken metadata', () => {
    const extra = [
      chunk('gAMA', [0, 1, 0x86, 0xa0]),
      chunk('PLTE', [1, 2, 3]),
      chunk('iCCP', [1, 2, 3]),
      chunk('tEXt', [65, 0, 66]).fill(0, 11),
    ];
    expect(decodePng(buildPng({ ...grey, extra }))).toEqual(greyPixels);
  });

  it('joins pixel data that is split over many chunks', () => {
    const chunks = [chunk('IDAT'), ...Array.from(stream, (byte) => chunk('IDAT', [byte]))];
    expect(decodePng(pngOf(header(grey), ...chunks))).toEqual(greyPixels);
  });

  it('reads a view into a larger buffer, and leaves it unchanged', () => {
    const padded = Uint8Array.from([9, 9, 9, ...buildPng(grey), 9, 9]);
    const before = padded.slice();
    expect(decodePng(padded.subarray(3))).toEqual(greyPixels);
    expect(padded).toEqual(before);
  });

  it('reads a picture that is compressed as far as deflate goes', () => {
    const spec = { ...grey, width: 2047, height: 2048 };
    const { data } = decodePng(
      withStream(deflateSync(new Uint8Array(2048 ** 2), { level: 9 }), spec),
    );
    expect([data.length, ...data.subarray(-4)]).toEqual([2047 * 2048 * 4, 0, 0, 0, 255]);
  });
});

describe('decodePng on a bad file', () => {
  const indexed = { ...grey, colourType: 3 };
  const sized = (width: number, height: number) => withStream(stream, { ...grey, width, height });

  it.each<[string, Uint8Array, string]>([
    ['another format', new TextEncoder().encode('<!doctype html>'), 'signature'],
    ['no header', pngOf(chunk('IDAT', stream)), 'IHDR'],
    ['no width', sized(0, 2), '0×2'],
    ['a size beyond its data', sized(9000, 9000), 'too little pixel data'],
    [
      'a depth that its colour type lacks',
      buildPng({ ...grey, colourType: 2, depth: 4 }),
      '4 bits',
    ],
    ['an unknown critical chunk', buildPng({ ...grey, extra: [chunk('CgBI')] }), 'CgBI'],
    ['no palette', buildPng(indexed), 'PLTE'],
    ['part of a colour', buildPng({ ...indexed, extra: [chunk('PLTE', [1, 2])] }), 'palette'],
    ['too few colours', buildPng({ ...indexed, extra: [chunk('PLTE', [1, 2, 3])] }), 'index 50'],
    ['no pixel data', pngOf(header(grey)), 'too little pixel data'],
    ['a pixel missing', withStream(deflateSync(rows.subarray(0, -1))), 'does not fit its size'],
    ['half a stream', withStream(stream.subarray(0, 8)), 'cut short'],
    ['no zlib stream', withStream(range(20)), 'compressed pixel data'],
    ['an unknown filter', withStream(deflateSync(rows.with(0, 5))), 'filter type 5'],
  ])('reports %s', (_, file, text) => {
    expect(() => decodePng(file)).toThrow(invalid(text));
  });

  it('reports a cut at any byte', () => {
    const file = buildPng(grey);
    for (const length of range(file.length)) {
      const text = length < 8 ? 'signature' : 'cut short';
      expect(() => decodePng(file.subarray(0, length))).toThrow(invalid(text));
    }
  });

  it('reports a flipped bit in any byte before the end chunk', () => {
    const file = buildPng(grey);
    for (const i of range(file.length - 12)) {
      expect(() => decodePng(file.with(i, file[i] ^ 4))).toThrow(invalid('PNG'));
    }
  });
});
