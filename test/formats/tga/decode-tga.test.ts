import { readdirSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { decodeTga } from '../../../src/formats/tga/decode-tga.js';
import { looksLikeTga } from '../../../src/formats/tga/looks-like-tga.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
} from '../../support/pictures.js';
import { expectCutsRefused, expectMutationsHandled } from '../damage.js';
import { u16, u32 } from '../little-endian.js';

const [R, G, B] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const grey = (value: number, alpha = 255) => [value, value, value, alpha];

function tga({
  type = 2,
  width = 2,
  height = 1,
  depth,
  descriptor = 0,
  first = 0,
  entry = 0,
  palette = [],
  pixels,
}) {
  const colors = entry && palette.length / Math.ceil(entry / 8);
  const header = [
    2,
    entry && 1,
    type,
    ...u16(first, colors),
    entry,
    ...u16(0, 0, width, height),
    depth,
    descriptor,
  ];
  return Uint8Array.from([...header, 105, 100, ...palette, ...pixels]);
}

function withFooter(file: Uint8Array, alphaType?: number) {
  const extension = alphaType === undefined ? [] : [...u16(495), ...Array(492).fill(0), alphaType];
  const footer = [
    ...u32(extension.length && file.length, 0),
    ...Buffer.from('TRUEVISION-XFILE.\0'),
  ];
  return Uint8Array.from([...file, ...extension, ...footer]);
}

const square = { type: 3, depth: 8, height: 2, pixels: [1, 2, 3, 4] };
const CASES = [
  ['from the bottom left', square, [3, 4, 1, 2].map((v) => grey(v))],
  ['from the bottom right', { ...square, descriptor: 0x10 }, [4, 3, 2, 1].map((v) => grey(v))],
  ['from the top left', { ...square, descriptor: 0x20 }, [1, 2, 3, 4].map((v) => grey(v))],
  ['from the top right', { ...square, descriptor: 0x30 }, [2, 1, 4, 3].map((v) => grey(v))],
  [
    'a run across rows',
    { ...square, type: 11, pixels: [0x82, 5, 0, 6] },
    [5, 6, 5, 5].map((v) => grey(v)),
  ],
  [
    'grey with alpha',
    { type: 3, depth: 16, descriptor: 8, pixels: [1, 2, 3, 4] },
    [grey(1, 2), grey(3, 4)],
  ],
  ['15 bits', { depth: 15, pixels: u16(0x7c00, 0x83e0) }, [R, G]],
  [
    '16 bits with alpha',
    { depth: 16, descriptor: 1, pixels: u16(0x7c00, 0x83e0) },
    [[255, 0, 0, 0], G],
  ],
  ['16 bits with unused alpha', { depth: 16, descriptor: 1, pixels: u16(0x7c00, 0x1f) }, [R, B]],
  [
    '24 bits beside a palette',
    { depth: 24, entry: 24, palette: [9, 9, 9], pixels: [0, 0, 255, 255, 0, 0] },
    [R, B],
  ],
  [
    '32 bits with an empty fourth byte',
    { type: 10, depth: 32, pixels: [1, ...u32(0xff0000, 0xff)] },
    [R, B],
  ],
  [
    '32 bits with unstated alpha',
    { depth: 32, pixels: u32(0x07010101, 0xff0000ff) },
    [grey(1, 7), B],
  ],
  [
    '32 bits that are all clear',
    { depth: 32, descriptor: 8, pixels: u32(0, 0) },
    [grey(0, 0), grey(0, 0)],
  ],
  [
    'a palette with alpha',
    {
      type: 1,
      depth: 8,
      descriptor: 8,
      entry: 32,
      palette: u32(0x07010101, 0xff0000ff),
      pixels: [1, 0],
    },
    [B, grey(1, 7)],
  ],
  [
    '16-bit indices from 300',
    {
      type: 9,
      depth: 16,
      first: 300,
      entry: 15,
      palette: u16(0x1f, 0x3e0),
      pixels: [1, ...u16(301, 300)],
    },
    [G, B],
  ],
] as const;

describe('decodeTga', () => {
  it.each(CASES)('reads %s, whole only', async (_, spec, expected) => {
    const file = tga(spec);
    expect(looksLikeTga(file)).toBe(true);
    expect(everyPixel(decodeTga(file))).toEqual(expected);
    await expectCutsRefused(file, decodeTga);
    await expectMutationsHandled(withFooter(file), decodeTga);
  });

  it.each([
    [0, grey(40)],
    [2, grey(40)],
    [3, grey(40, 51)],
    [4, grey(200, 51)],
  ])('follows alpha type %d of the extension area', (alphaType, expected) => {
    const file = tga({ width: 1, depth: 32, pixels: [40, 40, 40, 51] });
    expect(everyPixel(decodeTga(withFooter(file, alphaType)))).toEqual([expected]);
  });

  it.each([
    ['index 1', { type: 1, depth: 8, entry: 24, palette: [0, 0, 0], pixels: [0, 1] }],
    ['past its last pixel', { type: 11, depth: 8, pixels: [0x82, 0] }],
    ['cut short', { type: 11, depth: 8, width: 16000, height: 16000, pixels: [0xff, 0] }],
    // The footer must not stand in for the missing pixel.
    ['cut short', { depth: 24, pixels: [0, 0, 0] }],
    ['unknown type, depth', { depth: 12, pixels: [0, 0, 0] }],
  ])('refuses a file with "%s"', (text, spec) => {
    expect(() => decodeTga(withFooter(tga(spec)))).toThrow(failure('file-invalid', text));
  });
});

describeCorpus('tga', (corpus) => {
  it.each([
    'l_bl_raw',
    'l_tl_rle',
    'p_bl_rle',
    'p_tl_raw',
    'rgb_bl_raw',
    'rgb_tl_rle',
    'rgba_bl_rle',
    'rgba_tl_raw',
  ])('reads %s as its PNG', (name) => {
    const expected = decodePng(corpus.read(`200x32_${name.split('_')[0]}.png`));
    expect(difference(decodeTga(corpus.read(`200x32_${name}.tga`)).data, expected.data)).toBe(0);
  });

  it('turns the same pixels round when they start at the opposite corner', () => {
    const [usual, turned] = ['rgb32rle.tga', 'rgb32rle_top_right.tga'].map((name) =>
      decodeTga(corpus.read(name)),
    );
    keepPicture('tga-rle', usual);
    expect(
      difference(turned.data, paint(199, 199, (x, y) => pixelAt(usual, 198 - x, 198 - y)).data),
    ).toBe(0);
  });

  it('reads 16 bits', () => {
    expectColor(pixelAt(decodeTga(corpus.read('rgba16.tga')), 0, 0), [172, 0, 255, 255]);
  });
});

describeCorpus('.', (corpus) => {
  it('has no other file that passes for a TGA', () => {
    const names = readdirSync(corpus.path(''), { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => statSync(corpus.path(name)).isFile());
    expect(files.filter((name) => looksLikeTga(corpus.read(name)))).toEqual(
      files.filter((name) => /\.tga$/i.test(name)),
    );
  });
});
