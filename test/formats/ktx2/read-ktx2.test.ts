import { describe, expect, it } from 'vitest';
import { ktx2FormatName } from '../../../src/formats/ktx2/ktx2-format-name.js';
import { readKtx2 } from '../../../src/formats/ktx2/read-ktx2.js';
import type { TextureData } from '../../../src/imaging/texture-data.js';
import { toTextureData } from '../../../src/imaging/to-texture-data.js';
import { failure } from '../../support/errors.js';
import { expectCutsRefused, expectMutationsHandled } from '../damage.js';
import { u16, u32 } from '../little-endian.js';
import { buildKtx2, type Ktx2Spec } from './build-ktx2.js';

const [R8, RGBA8, BC1_RGB, BC1] = [9, 37, 131, 133];
const count = (length: number) => Array.from({ length }, (_, i) => i);
const f32 = (...values: number[]) => [...new Uint8Array(Float32Array.from(values).buffer)];
const read = async (spec: Ktx2Spec) =>
  toTextureData((await readKtx2(buildKtx2(spec))) as TextureData);
const reds = ({ levels }: TextureData) =>
  levels.map((level) => [...level].filter((_, i) => i % 4 === 0));

describe('readKtx2', () => {
  it.each([
    ['gr4unorm', 1, [0x12], Uint8Array.of(17, 34, 0, 255)],
    ['abgr4unorm', 2, u16(0x1234), Uint8Array.of(17, 34, 51, 68)],
    ['argb4unorm', 3, u16(0x1234), Uint8Array.of(51, 34, 17, 68)],
    ['b5g6r5unorm', 4, u16(0xfc00), Uint8Array.of(255, 130, 0, 255)],
    ['a1bgr5unorm', 6, u16(0xf801), Uint8Array.of(255, 0, 0, 255)],
    ['bgr5a1unorm', 8, u16(0x7c00), Uint8Array.of(255, 0, 0, 0)],
    ['r8unorm', 9, [7], Uint8Array.of(7, 7, 7, 255)],
    ['rg8snorm', 17, [128, 5], Int8Array.of(-127, 5, 0, 127)],
    ['rgb8unorm-srgb', 29, [1, 2, 3], Uint8Array.of(1, 2, 3, 255)],
    ['bgr8unorm', 30, [1, 2, 3], Uint8Array.of(3, 2, 1, 255)],
    ['rgba8sint', 42, [1, 2, 255, 4], Float32Array.of(1, 2, -1, 4)],
    ['bgra8unorm-srgb', 50, [1, 2, 3, 4], Uint8Array.of(3, 2, 1, 4)],
    ['rgba8unorm', 51, u32(0x04030201), Uint8Array.of(1, 2, 3, 4)],
    ['bgr10a2unorm', 58, u32(0x400003ff), Uint16Array.of(0, 0, 65535, 21845)],
    ['rgb10a2unorm', 64, u32(0xc00003ff), Uint16Array.of(65535, 0, 0, 65535)],
    ['r16unorm', 70, u16(1001), Uint16Array.of(1001, 1001, 1001, 65535)],
    ['rg16snorm', 78, u16(-32767, 32767), Float32Array.of(-1, 1, 0, 1)],
    ['rgb16float', 90, u16(0x3c00, 0xc000, 0x3800), Float32Array.of(1, -2, 0.5, 1)],
    ['rgba16unorm', 91, u16(1, 2, 3, 4), Uint16Array.of(1, 2, 3, 4)],
    ['r32float', 100, f32(-2.5), Float32Array.of(-2.5, -2.5, -2.5, 1)],
    ['rg32uint', 101, u32(2 ** 31, 3), Float32Array.of(2 ** 31, 3, 0, 1)],
    ['rgba32float', 109, f32(0.1, 2, 3, 4), Float32Array.of(0.1, 2, 3, 4)],
    [
      'rg11b10ufloat',
      122,
      u32(0x3c0 | (0x420 << 11) | (0x1c0 << 22)),
      Float32Array.of(1, 3, 0.5, 1),
    ],
    [
      'rgb9e5ufloat',
      123,
      u32(256 | (128 << 9) | (384 << 18) | (17 << 27)),
      Float32Array.of(2, 1, 3, 1),
    ],
    ['a8unorm', 1000470001, [9], Uint8Array.of(0, 0, 0, 9)],
  ])('reads %s', async (name, vkFormat, texel, expected) => {
    const spec = { vkFormat, levels: [texel] };
    expect(await read(spec)).toMatchObject({ levels: [expected], srgb: name.endsWith('srgb') });
    expect(ktx2FormatName(buildKtx2(spec))).toBe(name);
  });

  it.each([
    [134, 'bc1-rgba-unorm', true, 8],
    [140, 'bc4-r-snorm', false, 8],
    [143, 'bc6h-rgb-ufloat', false, 16],
    [146, 'bc7-rgba-unorm', true, 16],
    [151, 'etc2-rgba8unorm', false, 16],
    [158, 'astc-4x4-unorm', true, 16],
  ])('keeps the blocks of format %d', async (vkFormat, format, srgb, bytes) => {
    const levels = [count(bytes * 2), count(bytes)];
    const texture = await read({ vkFormat, size: [5, 3], levels });
    expect(texture).toMatchObject({
      format,
      srgb,
      levels: levels.map((it) => Uint8Array.from(it)),
    });
  });

  it.each([
    [[4, 0], [4, 2, 1], { dimension: '2d', width: 4, height: 1 }],
    [[2, 2, 0, 3], [12, 3], { dimension: '2d', layers: 3 }],
    [[2, 2, 0, 2, 6], [48, 12], { dimension: 'cube', layers: 2 }],
    [[2, 1, 5], [10, 2, 1], { dimension: '3d', depth: 5 }],
  ])('reads the size %j with each supercompression', async (size, lengths, shape) => {
    const levels = lengths.map(count);
    for (const scheme of [0, 2, 3]) {
      const texture = await read({ vkFormat: R8, size, levels, scheme });
      expect(texture).toMatchObject(shape);
      expect(reds(texture)).toEqual(levels);
    }
  });

  it('reads the flags of the descriptor', async () => {
    const spec = { vkFormat: 91, levels: [count(8)] };
    expect(await read(spec)).toMatchObject({ srgb: false, premultiplied: false });
    expect(await read({ ...spec, transfer: 2, flags: 1 })).toMatchObject({
      srgb: true,
      premultiplied: true,
    });
  });

  it.each([
    ['rdi', [0, 1, 2, 3, 4, 5, 6, 7]],
    ['ldi', [1, 0, 3, 2, 5, 4, 7, 6]],
    ['rui', [2, 3, 0, 1, 6, 7, 4, 5]],
    ['rdo', [4, 5, 6, 7, 0, 1, 2, 3]],
  ])('starts the orientation %s at the top left', async (KTXorientation, expected) => {
    const metadata = { KTXorientation };
    expect(
      reds(await read({ vkFormat: R8, size: [2, 2, 2], levels: [count(8)], metadata })),
    ).toEqual([expected]);
  });

  it.each([
    [RGBA8, [1, 2, 3, 4], 'ab01', [4, 3, 0, 255]],
    [R8, [9], '111r', [255, 255, 255, 9]],
    [R8, [9], 'rg01', [9, 0, 0, 255]],
  ])('swizzles format %d, %j, by %s', async (vkFormat, texel, KTXswizzle, expected) => {
    const { levels } = await read({ vkFormat, levels: [texel], metadata: { KTXswizzle } });
    expect([...levels[0]]).toEqual(expected);
  });

  it('decodes blocks that must be flipped', async () => {
    const redAboveBlack = [...u16(0xf800, 0), 0, 0x55, 0x55, 0x55];
    const metadata = { KTXorientation: 'ru' };
    expect(
      reds(await read({ vkFormat: BC1, size: [1, 3], levels: [redAboveBlack], metadata })),
    ).toEqual([[0, 0, 255]]);
  });

  it('keeps BC1 without alpha opaque', async () => {
    const black = await read({ vkFormat: BC1_RGB, levels: [u32(0, 3)] });
    expect([...black.levels[0]]).toEqual([0, 0, 0, 255]);
    expect((await read({ vkFormat: BC1_RGB, levels: [u32(1, 3)] })).format).toBe('bc1-rgba-unorm');
  });

  it('shares no memory with the file', async () => {
    const file = Buffer.from(buildKtx2({ vkFormat: RGBA8, levels: [[1, 2, 3, 4]] }));
    const { levels } = (await readKtx2(file)) as TextureData;
    file.fill(0);
    expect([...levels[0]]).toEqual([1, 2, 3, 4]);
  });

  it.each([
    ['file-invalid', 'needs 2', { size: [2, 1] }],
    ['file-invalid', 'levelCount is 2', { levels: [[0], [0]] }],
    ['file-invalid', 'cube', { size: [2, 1, 0, 0, 6] }],
    ['file-invalid', 'KTXswizzle', { metadata: { KTXswizzle: 'xyzw' } }],
    ['file-invalid', 'BasisLZ', { scheme: 1 }],
    ['format-unsupported', 'supercompressionScheme 9', { scheme: 9 }],
    ['format-unsupported', 'vkFormat 165', { vkFormat: 165 }],
    ['format-unsupported', 'array of volumes', { size: [1, 1, 2, 2] }],
  ])('gives %s for "%s"', async (code, text, change) => {
    await expect(read({ vkFormat: R8, levels: [[0]], ...change })).rejects.toEqual(
      failure(code, text),
    );
  });

  it.each([0, 2, 3])('handles damage under supercompression %d', async (scheme) => {
    const metadata = { KTXorientation: 'ru' };
    const file = buildKtx2({
      vkFormat: 23,
      size: [4, 2],
      levels: [24, 6, 3].map(count),
      scheme,
      metadata,
    });
    await expectCutsRefused(file, readKtx2);
    await expectMutationsHandled(
      file,
      async (bytes) => toTextureData((await readKtx2(bytes)) as TextureData),
      1000,
    );
  });
});
