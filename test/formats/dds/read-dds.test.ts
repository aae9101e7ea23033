import { describe, expect, it } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { ddsFormatName, readDds } from '../../../src/formats/dds/read-dds.js';
import { decodeBlocks } from '../../../src/imaging/blocks/decode-blocks.js';
import { randomNumbers } from '../../geometry/support.js';
import { failure } from '../../support/errors.js';
import { dds, floats, shorts, words, type Fields } from './files.js';

const u8 = (...values: number[]) => Uint8Array.from(values);
const s8 = (...values: number[]) => Int8Array.from(values);
const u16 = (...values: number[]) => Uint16Array.from(values);
const f32 = (...values: number[]) => Float32Array.from(values);
const count = (length: number) => Array.from({ length }, (_, at) => at);
const reds = (file: Uint8Array) =>
  readDds(file).levels.map((level) => [...level].filter((_, at) => at % 4 === 0));

const BGR = { r: 0xff0000, g: 0xff00, b: 0xff };
const L8 = { pfFlags: 0x20000, bits: 8, r: 0xff };
const TEN = { pfFlags: 0x41, bits: 32, r: 0x3ff00000, g: 0xffc00, b: 0x3ff, a: 0xc0000000 };

// prettier-ignore
const TEXELS: [string, Fields, number[], ArrayLike<number>][] = [
  ['bgra8unorm', { pfFlags: 0x41, bits: 32, ...BGR, a: 0xff000000 }, [1, 2, 3, 4], u8(3, 2, 1, 4)],
  ['bgrx8unorm', { bits: 32, ...BGR, a: 0xff000000 }, [1, 2, 3, 0], u8(3, 2, 1, 255)],
  ['bgr8unorm', { pfFlags: 0x44, bits: 24, ...BGR }, [1, 2, 3], u8(3, 2, 1, 255)],
  ['b5g6r5unorm', { bits: 16, r: 0xf800, g: 0x7e0, b: 0x1f }, shorts(0xfc01), u8(255, 130, 8, 255)],
  ['b5g5r5x1unorm', { bits: 15, r: 0x7c00, g: 0x3e0, b: 0x1f }, shorts(0x3e0), u8(0, 255, 0, 255)],
  ['b2g3r3a8unorm', { pfFlags: 0x41, bits: 16, r: 0xe0, g: 0x1c, b: 3, a: 0xff00 }, [0xe5, 9], u8(255, 36, 85, 9)],
  ['rg16unorm', { bits: 32, r: 0xffff, g: 0xffff0000 }, shorts(1, 65534), u16(1, 65534, 0, 65535)],
  ['rgb10a2unorm', TEN, words(0x400007ff), u16(65535, 64, 0, 21845)],
  ['b10g10r10a2unorm', { ...TEN, writer: 'NVTT' }, words(0x400007ff), u16(0, 64, 65535, 21845)],
  ['r24x8unorm', { bits: 32, r: 0xffffff }, words(0xffffff), f32(1, 1, 1, 1)],
  ['r32float', { bits: 32, r: 0xffffffff }, floats(-2.5), f32(-2.5, -2.5, -2.5, 1)],
  ['l8unorm', L8, [7], u8(7, 7, 7, 255)],
  ['l8unorm', { ...L8, r: 0xff000000, size: 24, pfSize: 0 }, [7], u8(7, 7, 7, 255)],
  ['l8unorm', { bits: 8, r: 0xff, g: 0xff, b: 0xff }, [7], u8(7, 7, 7, 255)],
  ['l16unorm', { ...L8, bits: 16, r: 0xffff }, shorts(258), u16(258, 258, 258, 65535)],
  ['la4unorm', { ...L8, pfFlags: 0x20001, r: 0xf, a: 0xf0 }, [0x21], u8(17, 17, 17, 34)],
  ['la8unorm', { ...L8, pfFlags: 0x20001, a: 0xff00 }, [7, 9], u8(7, 7, 7, 9)],
  ['la8unorm', { ...L8, pfFlags: 0x20001, bits: 16, a: 0xff000000 }, [7, 9], u8(7, 7, 7, 9)],
  ['a8unorm', { pfFlags: 2, bits: 8, a: 0xff }, [7], u8(0, 0, 0, 7)],
  ['rg8snorm', { pfFlags: 0x80000, bits: 16, r: 0xff, g: 0xff00 }, [128, 5], s8(-127, 5, 0, 127)],
  ['rg16snorm', { pfFlags: 0x80000, bits: 32, r: 0xffff, g: 0xffff0000 }, shorts(-32768, 1), f32(-1, 1 / 32767, 0, 1)],
  ['r5g5b6snorm', { pfFlags: 0x40000, bits: 16, r: 0x1f, g: 0x3e0, b: 0xfc00 }, shorts(0xfdff), f32(-1 / 15, 1, 1, 1)],
  ['r10g10b10a2snorm', { ...TEN, pfFlags: 0x80001, r: 0x3ff, b: 0x3ff00000 }, words(0xc00003ff), f32(-1 / 511, 0, 0, 1)],
  ['bgr8unorm', { fourCc: 20 }, [1, 2, 3], u8(3, 2, 1, 255)],
  ['rgba16unorm', { fourCc: 36 }, shorts(1, 2, 3, 4), u16(1, 2, 3, 4)],
  ['rgba16snorm', { fourCc: 110 }, shorts(32767, 0, -32767, 0), f32(1, 0, -1, 0)],
  ['r16float', { fourCc: 111 }, shorts(0xc000), f32(-2, -2, -2, 1)],
  ['rg16float', { fourCc: 112 }, shorts(0x3800, 1), f32(0.5, 2 ** -24, 0, 1)],
  ['rgba16float', { fourCc: 113 }, shorts(0x7bff, 0, 0x3c00, 0x3800), f32(65504, 0, 1, 0.5)],
  ['r32float', { fourCc: 114, pfFlags: 0 }, floats(3), f32(3, 3, 3, 1)],
  ['rg32float', { fourCc: 115 }, floats(3, 4), f32(3, 4, 0, 1)],
  ['rgba32float', { fourCc: 116 }, floats(0.1, 2, 3, 4), f32(0.1, 2, 3, 4)],
  ['rgb32float', { dxgi: 6 }, floats(1, 2, 3), f32(1, 2, 3, 1)],
  ['rgb10a2unorm', { dxgi: 24 }, words(0x400007ff), u16(65535, 64, 0, 21845)],
  ['rg11b10ufloat', { dxgi: 26 }, words(0x3c0 | (0x420 << 11) | (0x1d0 << 22)), f32(1, 3, 0.75, 1)],
  ['rgb9e5ufloat', { dxgi: 67 }, words(256 | (1 << 9) | (511 << 18) | (31 << 27)), f32(32768, 128, 65408, 1)],
  ['rgba8unorm', { dxgi: 27, arraySize: 0 }, [1, 2, 3, 4], u8(1, 2, 3, 4)],
  ['rgba8unorm', { dxgi: 28, misc2: 3 }, [1, 2, 3, 4], u8(1, 2, 3, 255)],
  ['r8snorm', { dxgi: 63 }, [255], s8(-1, -1, -1, 127)],
  ['b5g5r5a1unorm', { dxgi: 86 }, shorts(0x801f), u8(0, 0, 255, 255)],
  ['bgra8unorm-srgb', { dxgi: 91 }, [1, 2, 3, 4], u8(3, 2, 1, 4)],
  ['bgra4unorm', { dxgi: 115 }, shorts(0x1234), u8(34, 51, 68, 17)],
];

const palette = (length: number, alpha: number) => count(length).flatMap((at) => [at, 1, 2, alpha]);

describe('the formats of a DDS file', () => {
  it.each(TEXELS)('include %s, as %j', (name, fields, body, expected) => {
    const file = dds(fields, body);
    expect(ddsFormatName(file)).toBe(name);
    expect(decodeBlocks(readDds(file)).levels).toEqual([expected]);
    // A long row takes the quicker way.
    const row = dds({ ...fields, width: 1100 }, Array(1100).fill(body).flat());
    expect(readDds(row).levels[0].slice(-4)).toEqual(expected);
  });

  it.each([
    [{ fourCc: 'DXT1' }, 'bc1-rgba-unorm', {}],
    [{ fourCc: 'DXT2' }, 'bc2-rgba-unorm', { premultiplied: true }],
    [{ fourCc: 'DXT4' }, 'bc3-rgba-unorm', { premultiplied: true }],
    [{ fourCc: 'DXT5', pfFlags: 0x40000004, writer: 'NVTT' }, 'bc3-rgba-unorm', { srgb: true }],
    [{ fourCc: 'ATI1' }, 'bc4-r-unorm', {}],
    [{ fourCc: 'ATI2' }, 'bc5-rg-unorm', {}],
    [{ dxgi: 94 }, 'bc6h-rgb-ufloat', {}],
    [{ dxgi: 99, misc2: 2 }, 'bc7-rgba-unorm', { srgb: true, premultiplied: true }],
  ])('include %j, as %s', (fields, format, flags) => {
    const levels = [u8(...count(/bc[14]/.test(format) ? 8 : 16))];
    const expected = { format, levels, srgb: false, premultiplied: false, ...flags };
    expect(readDds(dds(fields, levels[0]))).toMatchObject(expected);
  });

  it('include palettes', () => {
    const texels = (fields: Fields, body: number[]) => [...readDds(dds(fields, body)).levels[0]];
    expect(texels({ pfFlags: 0x20, bits: 8 }, [...palette(256, 9), 200])).toEqual([200, 1, 2, 9]);
    expect(texels({ pfFlags: 0x20, bits: 8 }, [...palette(256, 0), 200])).toEqual([200, 1, 2, 255]);
    expect(texels({ pfFlags: 0x21, bits: 16 }, [...palette(256, 9), 200, 5])).toEqual([
      200, 1, 2, 5,
    ]);
    const p4 = dds({ pfFlags: 8, bits: 4, width: 3, height: 2 }, [
      ...palette(16, 9),
      0x12,
      0x30,
      0x45,
      0x60,
    ]);
    expect(reds(p4)).toEqual([[1, 2, 3, 4, 5, 6]]);
  });
});

describe('the layout of a DDS file', () => {
  it('is one mip chain after another, for layers and faces', () => {
    const array = dds(
      { dxgi: 61, dimension: 2, width: 2, height: 0, mips: 2, arraySize: 2 },
      count(6),
    );
    expect(readDds(array)).toMatchObject({ dimension: '2d', height: 1, layers: 2 });
    expect(reds(array)).toEqual([
      [0, 1, 3, 4],
      [2, 5],
    ]);
    const cubes = dds({ dxgi: 61, misc: 4, width: 2, height: 2, mips: 2, arraySize: 2 }, count(60));
    expect(readDds(cubes)).toMatchObject({ dimension: 'cube', layers: 2 });
    expect(reds(cubes)[1]).toEqual(count(12).map((face) => face * 5 + 4));
  });

  it('is one level after another, for a volume', () => {
    const file = dds({ ...L8, caps2: 0x200000, width: 2, depth: 4, mips: 3 }, count(11));
    expect(readDds(file)).toMatchObject({ dimension: '3d', depth: 4 });
    expect(reds(file)).toEqual([count(8), [8, 9], [10]]);
  });

  it.each([
    ['rows padded to 4 bytes', { ...L8, width: 3, height: 2 }, count(8), [0, 1, 2, 4, 5, 6]],
    [
      'a padded pitch over tight rows',
      { ...L8, width: 3, height: 2, pitch: 4 },
      count(6),
      count(6),
    ],
    ['bytes left over', { ...L8, width: 4 }, count(9), count(4)],
    ['a mip count that is not in use', { ...L8, width: 4, mips: 77, flags: 0 }, count(4), count(4)],
    ['a depth that is not in use', { ...L8, depth: 8 }, [5], [5]],
    ['an array size in faces', { dxgi: 61, misc: 4, arraySize: 6 }, count(6), count(6)],
  ])('may have %s', (_, fields, body, expected) => {
    expect(reds(dds(fields, body))).toEqual([expected]);
  });

  it('shares no memory with the file, even a Buffer', () => {
    const file = Buffer.from(dds({ dxgi: 28 }, [1, 2, 3, 4]));
    const { levels } = readDds(file);
    file.fill(0);
    expect(levels).toEqual([u8(1, 2, 3, 4)]);
  });
});

describe('a bad DDS file', () => {
  it.each([
    [{ magic: 'DDX ' }, 'does not start'],
    [{ size: 100 }, 'header size is 100'],
    [{ pfSize: 31 }, 'pixel format size'],
    [{ width: 0 }, 'size is 0×1'],
    [{ width: 16384, height: 16384 }, 'cut short'],
    [{ mips: 2 }, 'mip count is 2'],
    [{ bits: 12 }, 'bit count is 12'],
    [{ r: 0x51 }, 'has a gap'],
    [{ pfFlags: 0x40, r: 0xf, g: 0x18 }, 'overlaps'],
    [{ pfFlags: 0x40, g: 0xff00 }, 'does not fit'],
    [{ pfFlags: 0x40, r: 0 }, 'neither'],
    [{ pfFlags: 0x20 }, 'palette'],
    [{ caps2: 0xfe00, width: 2 }, 'not square'],
    [{ caps2: 0x20fe00, depth: 2 }, 'both'],
    [{ dxgi: 61, arraySize: 30_000 }, 'cut short'],
    [{ dxgi: 61, dimension: 1 }, 'resource dimension'],
    [{ dxgi: 61, dimension: 2, height: 2 }, '1D'],
    [{ dxgi: 61, dimension: 4, arraySize: 2 }, 'array size'],
  ])('with %j is invalid', (fields, message) => {
    const file = dds({ ...L8, ...fields }, count(64));
    expect(() => readDds(file)).toThrow(failure('file-invalid', message));
  });

  it.each([
    [{ fourCc: 'YUY2' }, 'FourCC "YUY2"'],
    [{ fourCc: 117 }, 'D3DFORMAT 117'],
    [{ dxgi: 30 }, 'DXGI format 30'],
    [{ pfFlags: 0x200 }, 'YUV'],
    [{ ...L8, caps2: 0x600 }, 'faces'],
  ])('with %j is unsupported', (fields, message) => {
    expect(() => readDds(dds(fields, count(64)))).toThrow(failure('format-unsupported', message));
  });

  const files = [
    ...TEXELS.map(([, fields, body]) => dds(fields, body)),
    dds({ fourCc: 'DXT1', width: 5, height: 5, mips: 3, caps2: 0xfe00 }, count(48 * 6)),
    dds({ dxgi: 98, width: 4, height: 4, mips: 3, arraySize: 2 }, count(96)),
    dds({ dxgi: 96, dimension: 4, depth: 2, mips: 2 }, count(48)),
    dds({ pfFlags: 8, width: 3 }, count(66)),
  ];

  it('is an error wherever it is cut', () => {
    for (const file of files.slice(-8)) {
      readDds(file);
      for (let length = 4; length < file.length; length++) {
        expect(() => readDds(file.subarray(0, length))).toThrow(
          failure('file-invalid', 'cut short'),
        );
      }
    }
  });

  it('gives a whole texture or a MortiseError, however its header is changed', () => {
    const random = randomNumbers(6).next;
    const below = (limit: number) => Math.floor(Math.abs(random()) * limit);
    let read = 0;
    for (let round = 0; round < 10_000; round++) {
      const file = Uint8Array.from([...files[round % files.length], ...count(below(2) * 200)]);
      for (let changes = 1 + below(5); changes > 0; changes--) {
        file[4 + below(36) * 4 + below(2) * below(4)] = below(2) ? below(256) : below(7);
      }
      try {
        // This also checks the length of every level.
        decodeBlocks(readDds(file));
        read++;
      } catch (error) {
        if (!(error instanceof MortiseError) || error.code === 'invalid-argument') throw error;
      }
    }
    expect(read).toBeGreaterThan(1000);
    expect(read).toBeLessThan(9000);
  });
});
