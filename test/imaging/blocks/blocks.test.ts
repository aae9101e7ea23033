import { describe, expect, it } from 'vitest';
import { decodeBlocks } from '../../../src/imaging/blocks/decode-blocks.js';
import { hasTranslucency } from '../../../src/imaging/blocks/has-translucency.js';
import { toTextureData } from '../../../src/imaging/to-texture-data.js';
import { failure } from '../../support/errors.js';
import { BC_FORMATS, oneBlock, randomTexture } from './textures.js';

const firstTexel = (texture) => [...decodeBlocks(texture).levels[0].subarray(0, 4)];
const WHITE = [255, 255, 255, 255, 0, 0, 0, 0];
const times = (count: number, value: number) => Array(count).fill(value);

describe('decodeBlocks', () => {
  it('passes a plain texture through, and keeps the shape and flags of blocks', () => {
    const plain = randomTexture('rgba16unorm');
    expect(decodeBlocks(plain)).toBe(plain);
    const rest = { dimension: 'cube', layers: 2, srgb: true, premultiplied: true } as const;
    const decoded = decodeBlocks(randomTexture('bc3-rgba-unorm', rest, 3));
    expect(toTextureData(decoded)).toMatchObject({ ...rest, format: 'rgba8unorm' });
  });

  it('makes reserved modes black: opaque in BC6H and clear in BC7', () => {
    for (const mode of [0b10011, 0b10111, 0b11011, 0b11111]) {
      expect(firstTexel(oneBlock('bc6h-rgb-float', [mode, ...times(15, 77)]))).toEqual([
        0, 0, 0, 1,
      ]);
    }
    expect(firstTexel(oneBlock('bc7-rgba-unorm', [0, ...times(15, 77)]))).toEqual([0, 0, 0, 0]);
  });

  it('takes a signed end of −128 for −1', () => {
    expect(firstTexel(oneBlock('bc4-r-snorm', [128, 5]))).toEqual([-127, 0, 0, 127]);
  });

  it.each(['etc2-rgb8unorm', 'etc2-rgba8unorm', 'astc-4x4-unorm'] as const)(
    'refuses %s',
    (format) => {
      expect(() => decodeBlocks(oneBlock(format, []))).toThrow(
        failure('format-unsupported', format),
      );
    },
  );

  it('refuses too few blocks', () => {
    const texture = oneBlock('bc1-rgba-unorm', [], { width: 5 });
    expect(() => decodeBlocks(texture)).toThrow(failure('invalid-argument', 'Level 0'));
  });
});

describe('hasTranslucency', () => {
  it.each([
    [Uint8Array.of(9, 9, 9, 255, 0, 0, 0, 7), false],
    [Uint8Array.of(9, 9, 9, 255, 0, 0, 200, 254), true],
    [Int8Array.of(-9, 9, 9, 127), false],
    [Uint16Array.of(9, 9, 9, 255), true],
    [Float32Array.of(9, 9, 9, 1), false],
    [Float32Array.of(0.1, 0, 0, 0.5), true],
  ])('of the texels %o is %s', (data, expected) => {
    const texture = toTextureData({ width: data.length / 4, height: 1, data });
    expect(hasTranslucency(texture)).toBe(expected);
    expect(hasTranslucency({ ...texture, premultiplied: true })).toBe(false);
  });

  it.each([
    ['bc2-rgba-unorm', [...times(8, 255), ...WHITE], false],
    ['bc2-rgba-unorm', [...times(7, 255), 0xef, ...WHITE], true],
    ['bc3-rgba-unorm', [255, 0, ...times(6, 0), ...WHITE], false],
    ['bc3-rgba-unorm', [0, 5, ...times(6, 255), ...WHITE], false],
    ['bc3-rgba-unorm', [5, 0, ...times(6, 255), ...WHITE], true],
    ['bc3-rgba-unorm', [255, 255, 1, ...times(5, 0), ...WHITE], false],
    // Index 6 is 0, whatever the ends are.
    ['bc3-rgba-unorm', [255, 255, 6, ...times(5, 0), ...WHITE], true],
    ['bc3-rgba-unorm', [], false],
    // Mode 6, with alphas of 255, 254 and 253.
    ['bc7-rgba-unorm', [0xc0, ...times(7, 255)], false],
    ['bc7-rgba-unorm', [0xc0, ...times(6, 255), 127], false],
    ['bc7-rgba-unorm', [0xc0, ...times(5, 255), 253, 255], true],
    ['etc2-rgb8unorm', times(8, 77), false],
    ['etc2-rgba8unorm', [255, 0x1d, 0x92, 0x49, 0x24, 0x92, 0x49, 0x24], false],
    ['etc2-rgba8unorm', [255, 0x1d, 0x92, 0x49, 0x24, 0x92, 0x49, 0x20], true],
    ['astc-4x4-unorm', times(16, 77), true],
  ] as const)('of the %s block %j is %s', (format, bytes, expected) => {
    expect(hasTranslucency(oneBlock(format, [...bytes]))).toBe(expected);
  });

  it('ignores texels past the edge, and looks at every level', () => {
    const bytes = [...times(7, 255), 0x0f, ...WHITE];
    expect(hasTranslucency(oneBlock('bc2-rgba-unorm', bytes, { width: 3 }))).toBe(false);
    const texture = oneBlock('bc2-rgba-unorm', bytes, { height: 3 });
    expect(hasTranslucency(texture)).toBe(false);
    const levels = [texture.levels[0], Uint8Array.from([...times(8, 0), ...WHITE])];
    expect(hasTranslucency({ ...texture, levels })).toBe(true);
  });

  it.each(BC_FORMATS)('of random %s blocks is that of their texels', (format) => {
    for (let seed = 1; seed < 50; seed++) {
      const texture = randomTexture(format, {}, 1, seed);
      expect(hasTranslucency(texture)).toBe(hasTranslucency(decodeBlocks(texture)));
    }
  });
});
