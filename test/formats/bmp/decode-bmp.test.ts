import { describe, expect, it } from 'vitest';
import { decodeBmp } from '../../../src/formats/bmp/decode-bmp.js';
import { looksLikeBmp } from '../../../src/formats/bmp/looks-like-bmp.js';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import { difference, everyPixel, keepPicture } from '../../support/pictures.js';
import { expectCutsRefused, expectMutationsHandled } from '../damage.js';
import { u16, u32 } from '../little-endian.js';

const [R, G, B, K] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
];
const ARGB = [0xff0000, 0xff00, 0xff, 0xff000000];

function bmp({ length = 40, width = 2, height = 1, depth, compression = 0, masks = [], pixels }) {
  const info =
    length === 12
      ? [...u32(12), ...u16(width, height, 1, depth)]
      : [
          ...u32(length, width, height),
          ...u16(1, depth),
          ...u32(compression, 0, 0, 0, 0, 0, ...masks),
        ];
  const header = [...info, ...Array(124).fill(0)].slice(0, length === 40 ? info.length : length);
  const colors = depth <= 8 ? [R, G, B].slice(0, 2 ** depth) : [];
  const palette = colors.flatMap(([r, g, b]) => (length === 12 ? [b, g, r] : [b, g, r, 0]));
  const offset = 14 + header.length + palette.length;
  return Uint8Array.from([
    66,
    77,
    ...u32(offset + pixels.length, 0, offset),
    ...header,
    ...palette,
    ...pixels,
  ]);
}

const CASES = [
  ['1 bit', { depth: 1, pixels: [0b10000000] }, [G, R]],
  ['2 bits', { depth: 2, pixels: [0b10010000] }, [B, G]],
  ['4 bits', { depth: 4, pixels: [0x21] }, [B, G]],
  ['rows from the bottom', { depth: 8, height: 2, pixels: [0, 1, 9, 9, 2, 0] }, [B, R, R, G]],
  ['rows from the top', { depth: 8, height: -2, pixels: [0, 1, 9, 9, 2, 0] }, [R, G, B, R]],
  ...[12, 16, 64, 108, 124].map((length) => [
    `a header of ${length} bytes`,
    { length, depth: 8, pixels: [2, 1] },
    [B, G],
  ]),
  ['5-5-5, whose top bit is not alpha', { depth: 16, pixels: u16(0xfc00, 0x1f) }, [R, B]],
  [
    '5-6-5',
    { depth: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f], pixels: u16(0x7e0, 16) },
    [G, [0, 0, 132, 255]],
  ],
  [
    'alpha bit fields',
    { depth: 16, compression: 6, masks: [0xf, 0xf0, 0xf00, 0xf000], pixels: u16(0x8321, 0xf00f) },
    [[17, 34, 51, 136], R],
  ],
  [
    '10-bit fields',
    {
      length: 56,
      depth: 32,
      compression: 3,
      masks: [0x3ff, 0xffc00, 0x3ff00000, 0xc0000000],
      pixels: u32(0x400003ff, 0xfff00000),
    },
    [[255, 0, 0, 85], B],
  ],
  ['24 bits', { depth: 24, pixels: [0, 0, 255, 255, 0, 0] }, [R, B]],
  ['32 bits with junk in the fourth', { depth: 32, pixels: u32(0x12ff0000, 0xff) }, [R, B]],
  [
    '32 bits with alpha in a V5 header',
    { length: 124, depth: 32, masks: ARGB, pixels: u32(0x12ff0000, 0xff) },
    [
      [255, 0, 0, 18],
      [0, 0, 255, 0],
    ],
  ],
  [
    'alpha that is never used',
    { length: 108, depth: 32, compression: 3, masks: ARGB, pixels: u32(0xff0000, 0xff) },
    [R, B],
  ],
  [
    '64 bits of linear light',
    { depth: 64, width: 1, pixels: u16(-5, 4096, 9000, 2048) },
    [[255, 188, 0, 64]],
  ],
  [
    'RLE8 with a skip',
    {
      depth: 8,
      compression: 1,
      width: 3,
      height: 2,
      pixels: [0, 3, 1, 2, 1, 0, 0, 0, 0, 2, 1, 0, 2, 2, 0, 1],
    },
    [R, B, B, G, B, G],
  ],
  [
    'RLE4',
    { depth: 4, compression: 2, width: 6, pixels: [3, 0x12, 0, 3, 0x20, 0x10, 0, 1] },
    [G, B, G, B, R, G],
  ],
  [
    'RLE24',
    { length: 64, depth: 24, compression: 4, width: 3, pixels: [2, 0, 255, 0, 0, 1] },
    [G, G, K],
  ],
] as const;

describe('decodeBmp', () => {
  it.each(CASES)('reads %s, whole only', async (_, spec, expected) => {
    const file = bmp(spec);
    expect(looksLikeBmp(file)).toBe(true);
    expect(everyPixel(decodeBmp(file))).toEqual(expected);
    await expectCutsRefused(file, decodeBmp);
    await expectMutationsHandled(file, decodeBmp);
  });

  it.each([
    ['index 3', { depth: 8, pixels: [0, 3] }],
    ['masks', { depth: 16, compression: 3, masks: [0xff, 0xf0, 0xf00], pixels: u16(0, 0) }],
    ['outside the picture', { depth: 8, compression: 1, pixels: [9, 0, 0, 1] }],
    ['too little', { depth: 8, compression: 1, width: 16000, height: 16000, pixels: [0, 1] }],
    ['cut short', { depth: 24, width: 16000, height: 16000, pixels: [0] }],
    ['7 bits', { depth: 7, pixels: [0, 0] }],
  ])('refuses a file with "%s"', (text, spec) => {
    expect(() => decodeBmp(bmp(spec))).toThrow(failure('file-invalid', text));
  });

  it('names what it does not support', () => {
    expect(() => decodeBmp(bmp({ depth: 0, compression: 4, pixels: [] }))).toThrow(
      failure('format-unsupported', 'JPEG'),
    );
  });

  it('does not take text for a bitmap', () => {
    expect(looksLikeBmp(Buffer.from('BMW models, listed by their year'))).toBe(false);
  });
});

describeCorpus('bmp', (corpus) => {
  it.each([
    ...['pal1', 'pal4', 'pal8', 'pal8w125', 'rgb16', 'rgb16-565', 'rgb24'].map((name) => [
      name,
      name,
    ]),
    ['pal4rle', 'pal4'],
    ...['pal8rle', 'pal8topdown', 'pal8v5'].map((name) => [name, 'pal8']),
    ...['rgb32', 'rgb32bf'].map((name) => [name, 'rgb24']),
  ])('reads %s.bmp as %s.png', (name, reference) => {
    const picture = decodeBmp(corpus.read(`${name}.bmp`));
    const expected = decodePng(corpus.read(`reference/${reference}.png`));
    expect(picture.width).toBe(expected.width);
    expect(difference(picture.data, expected.data)).toBe(0);
  });
});

describeCorpus('heightmap', (corpus) => {
  it('reads the terrain as opaque grey', () => {
    const { width, height, data } = decodeBmp(corpus.read('MSH1024.bmp'));
    expect([width, height]).toEqual([1024, 1024]);
    expect(data.every((value, at) => value === (at % 4 === 3 ? 255 : data[at & ~3]))).toBe(true);
    expect(new Set(data).size).toBeGreaterThan(100);
  });
});

describeCorpus('x/tiger', (corpus) => {
  it("reads the tiger's skin", () => {
    const picture = decodeBmp(corpus.read('tiger.bmp'));
    keepPicture('bmp-tiger', picture);
    expect([picture.width, picture.height]).toEqual([256, 256]);
  });
});
