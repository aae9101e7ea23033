import { describe, expect, it } from 'vitest';
import { encodeDds } from '../../../src/formats/dds/encode-dds.js';
import { readDds } from '../../../src/formats/dds/read-dds.js';
import { PLAIN_FORMATS } from '../../../src/imaging/texel-formats.js';
import type { TexelFormat, TextureData } from '../../../src/imaging/texture-data.js';
import { BC_FORMATS, randomTexture } from '../../imaging/blocks/textures.js';
import { failure } from '../../support/errors.js';
import { bytesOf, dds, shorts, type Fields } from './files.js';

const SHAPES: Partial<TextureData>[] = [
  { width: 7, height: 5 },
  { width: 6, height: 1, layers: 3, premultiplied: true },
  { dimension: 'cube' },
  { dimension: 'cube', layers: 6 },
  { dimension: '3d', width: 5, depth: 6 },
  { dimension: '3d', premultiplied: true },
];

const RGBA = { bits: 32, r: 0xff, g: 0xff00, b: 0xff0000, a: 0xff000000 };
const PITCH = 0x100f;
const LINEAR = 0x81007;

describe('encodeDds', () => {
  it.each([...Object.keys(PLAIN_FORMATS), ...BC_FORMATS] as TexelFormat[])(
    'writes %s so that it reads back the same',
    (format) => {
      const srgb = /rgba8unorm|bc[1237]/.test(format);
      for (const shape of SHAPES) {
        for (const texture of [
          randomTexture(format, shape, 3),
          randomTexture(format, { ...shape, srgb }),
        ]) {
          expect(readDds(encodeDds(texture))).toEqual(texture);
        }
      }
    },
  );

  // prettier-ignore
  it.each<[TexelFormat, Partial<TextureData>, Fields]>([
    ['rgba8unorm', {}, { flags: PITCH, pitch: 16, pfFlags: 0x41, ...RGBA }],
    ['rgba8snorm', {}, { flags: PITCH, pitch: 16, pfFlags: 0x80000, ...RGBA }],
    ['rgba16unorm', { srgb: true }, { flags: PITCH, pitch: 32, fourCc: 36 }],
    ['rgba32float', { dimension: '3d', depth: 2 }, { flags: 0x80100f, pitch: 64, depth: 2, fourCc: 116, caps: 0x1008, caps2: 0x200000 }],
    ['bc1-rgba-unorm', { dimension: 'cube' }, { flags: LINEAR, pitch: 8, fourCc: 'DXT1', caps: 0x1008, caps2: 0xfe00 }],
    ['bc3-rgba-unorm', { premultiplied: true }, { flags: LINEAR, pitch: 16, fourCc: 'DXT4' }],
    ['bc5-rg-snorm', {}, { flags: LINEAR, pitch: 16, fourCc: 'BC5S' }],
    ['rgba8unorm', { srgb: true, premultiplied: true }, { flags: PITCH, pitch: 16, dxgi: 29, misc2: 2 }],
    ['bc6h-rgb-float', { dimension: 'cube', layers: 2 }, { flags: LINEAR, pitch: 16, dxgi: 96, misc: 4, arraySize: 2, caps: 0x1008, caps2: 0xfe00 }],
    ['bc7-rgba-unorm', { dimension: '3d', depth: 2 }, { flags: 0x881007, pitch: 16, dxgi: 98, dimension: 4, depth: 2, caps: 0x1008, caps2: 0x200000 }],
  ])('writes the documented header for %s with %j', (format, rest, fields) => {
    const texture = randomTexture(format, rest);
    const expected = dds({ width: 4, height: 4, mips: 1, ...fields }, bytesOf(texture.levels[0]));
    expect([...encodeDds(texture)]).toEqual([...expected]);
  });

  it("writes each layer's mips before the next layer", () => {
    const texture = randomTexture('bc4-r-unorm', { width: 2, height: 2, layers: 2 }, 2);
    const [top, small] = texture.levels.map((level) => [...level]);
    const body = [top.slice(0, 8), small.slice(0, 8), top.slice(8), small.slice(8)].flat();
    const fields = { width: 2, height: 2, mips: 2, flags: 0xa1007, pitch: 8, caps: 0x401008 };
    expect([...encodeDds(texture)]).toEqual([...dds({ ...fields, dxgi: 80, arraySize: 2 }, body)]);
  });

  it('stores floats as halves when asked, and takes a picture that is part of an array', () => {
    const data = Float32Array.of(9, 1, -2, 1e9, 0.5).subarray(1);
    const file = encodeDds({ width: 1, height: 1, data }, { halfFloats: true });
    const fields = { mips: 1, flags: PITCH, pitch: 8, fourCc: 113 };
    expect([...file]).toEqual([...dds(fields, shorts(0x3c00, 0xc000, 0x7bff, 0x3800))]);
    expect(readDds(encodeDds({ width: 1, height: 1, data })).levels).toEqual([data]);
  });

  it('refuses what DDS cannot hold, and a misspelt option', () => {
    expect(() => encodeDds(randomTexture('astc-4x4-unorm'))).toThrow(
      failure('format-unsupported', 'astc'),
    );
    expect(() => encodeDds(randomTexture('rgba8unorm'), { half: true } as never)).toThrow(
      failure('unknown-name', 'halfFloats'),
    );
  });
});
