import { convertTexels, pictureOf, premultiply, toPixels, unpremultiply } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../support/errors.js';
import { difference } from '../support/pictures.js';
import { toLinear, toSrgb } from '../support/srgb.js';
import { channel, textureOf } from './resample/textures.js';

const texel = (color: number[], flags = {}) => textureOf({ width: 1, ...flags }, () => color);

describe('convertTexels', () => {
  it.each([
    ['rgba8unorm', [0, 1, 128, 255], 'rgba16unorm', [0, 257, 32896, 65535]],
    ['rgba16unorm', [128, 129, 32896, 65535], 'rgba8unorm', [0, 1, 128, 255]],
    ['rgba8snorm', [-128, -127, 0, 127], 'rgba32float', [-1, -1, 0, 1]],
    ['rgba8snorm', [-5, 0, 64, 127], 'rgba8unorm', [0, 0, 129, 255]],
    ['rgba32float', [-9, 0.25, NaN, Infinity], 'rgba8snorm', [-127, 32, 0, 127]],
  ] as const)('makes %s %j into %s %j', (from, color, format, expected) => {
    const { levels, srgb } = convertTexels(texel([...color], { format: from, srgb: true }), {
      format,
    });
    expect([srgb, ...levels[0]]).toEqual([true, ...expected]);
  });

  it('dithers each sixteenth of a step into one more texel', () => {
    const shape = { width: 4, height: 4, layers: 17, format: 'rgba32float' } as const;
    const ramp = textureOf(shape, (_x, _y, z) => [z / 16 / 255, 0, 0, 1]);
    const reds = channel(convertTexels(ramp, { format: 'rgba8unorm', dither: true }).levels[0], 0);
    const lit = (at: number) =>
      reds.filter((_, place) => place % 16 === at).reduce((a, b) => a + b);
    const offsets = [15, -1, 11, -5, -9, 7, -13, 3, 9, -7, 13, -3, -15, 1, -11, 5];
    expect(offsets.map((_, at) => lit(at))).toEqual(offsets.map((offset) => (offset + 17) / 2));
  });

  it('refuses to make blocks', () => {
    const run = () => convertTexels(texel([]), { format: 'bc1-rgba-unorm' as never });
    expect(run).toThrow(failure('unknown-name', 'rgba16unorm'));
  });
});

describe('pictureOf', () => {
  const cubes = textureOf({ dimension: 'cube', width: 1, layers: 2 }, (_x, _y, z) => [z]);

  it('picks a face of a layer, or a slice', () => {
    expect(pictureOf(cubes, { layer: 1, face: 3 }).data).toEqual(Uint8Array.of(9, 0, 0, 0));
    const volume = textureOf({ width: 1, depth: 3 }, (_x, _y, z) => [z]);
    expect(pictureOf(volume, { slice: 2 }).data).toEqual(Uint8Array.of(2, 0, 0, 0));
  });

  it('decodes a small level of blocks', () => {
    const blue = Uint8Array.of(...new Uint8Array(8), 0x1f, 0, 0, 0, 0, 0, 0, 0);
    const array = {
      ...textureOf({ width: 2, layers: 2 }, () => []),
      levels: [new Uint8Array(16), blue],
    };
    const picture = pictureOf({ ...array, format: 'bc1-rgba-unorm' }, { level: 1, layer: 1 });
    expect(picture).toEqual({ width: 1, height: 1, data: Uint8Array.of(0, 0, 255, 255) });
  });

  it.each([{ level: 1 }, { layer: 2 }, { face: 6 }, { slice: 1 }])('refuses %j', (choice) => {
    expect(() => pictureOf(cubes, choice)).toThrow(
      failure('invalid-argument', Object.keys(choice)[0]),
    );
  });
});

describe('premultiply', () => {
  it.each([false, true])('is right for every byte and alpha (sRGB %s)', (srgb) => {
    const shape = { width: 256, height: 256, srgb };
    const { levels, premultiplied } = premultiply(textureOf(shape, (x, y) => [x, x, x, y]));
    const [expected] = textureOf({ ...shape, format: 'rgba32float' }, (x, y) => {
      const value = srgb ? toSrgb((toLinear(x) * y) / 255) : (x * y) / 255;
      return [value, value, value, y];
    }).levels;
    expect(premultiplied).toBe(true);
    expect(difference(levels[0], expected)).toBeLessThan(0.501);
  });

  it('is done once, and can be undone', () => {
    const straight = texel([4, 0.5, 0, 0.25], { format: 'rgba32float' });
    const twice = premultiply(premultiply(straight));
    expect([...twice.levels[0]]).toEqual([1, 0.125, 0, 0.25]);
    expect(unpremultiply(twice)).toEqual(straight);
  });
});

describe('toPixels', () => {
  it.each([
    [{ format: 'rgba32float' }, [-1, 0.2, 7, 1], [0, 51, 255, 255]],
    [{ format: 'rgba8snorm' }, [-128, 0, -127, 127], [0, 128, 0, 255]],
    [{ format: 'rgba16unorm', srgb: true }, [257, 0, 65535, 514], [1, 0, 255, 2]],
    [{ premultiplied: true }, [10, 51, 200, 51], [50, 255, 255, 51]],
  ])('makes %j %j into %j', (flags, color, expected) => {
    expect(toPixels(texel(color, flags)).data).toEqual(Uint8Array.from(expected));
  });

  it('shows BC4 as grey', () => {
    const levels = [Uint8Array.of(90, 0, 0, 0, 0, 0, 0, 0)];
    const { data } = toPixels({ ...texel([]), format: 'bc4-r-unorm', levels });
    expect([...data]).toEqual([90, 90, 90, 255]);
  });
});
