import fc from 'fast-check';
import { generateMips, resize, type ResizeOptions } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, paint, solid } from '../../support/pictures.js';
import { referenceResize } from './reference.js';
import { channel, FORMATS, noise, textureOf } from './textures.js';

function resizeRow(reds: number[], width: number, options: Partial<ResizeOptions>) {
  const row = paint(reds.length, 1, (x) => [reds[x], 0, 0, 255]);
  return channel(resize(row, { width, height: 1, ...options }).data, 0);
}

describe('the filters', () => {
  it.each([
    [{ filter: 'none' }, [10, 20, 30], [10, 20]],
    [{ filter: 'point' }, [10, 20, 30, 40, 50], [10, 30]],
    [{ filter: 'point' }, [10, 20], [10, 10, 20, 20]],
    [{ filter: 'linear' }, [0, 40, 80, 120, 200, 240], [40, 200]],
    [{ filter: 'linear' }, [0, 80], [20, 20, 60, 60]],
    [{ filter: 'linear', edgeU: 'mirror' }, [0, 80], [0, 20, 60, 80]],
    [{ filter: 'triangle' }, [0, 0, 160, 0, 0, 0], [10, 70, 0]],
    [{ filter: 'triangle' }, [0, 0, 0, 160, 0, 0], [0, 70, 10]],
    [{ filter: 'triangle' }, [160, 0, 0, 0, 0, 0], [70, 0, 10]],
    [{ filter: 'triangle', edgeU: 'mirror' }, [160, 0, 0, 0, 0, 0], [80, 0, 0]],
    [{}, [10, 20, 30, 50], [15, 40]],
    [{}, [0, 50, 100, 200, 250], [40, 200]],
    [{}, [0, 90], [0, 45, 90]],
  ] as [Partial<ResizeOptions>, number[], number[]][])(
    '%j makes %j into %j',
    (options, from, to) => {
      expect(resizeRow(from, to.length, options)).toEqual(to);
    },
  );

  it('none leaves transparent black beyond the source', () => {
    const { data } = resize(solid([9, 8, 7, 6]), { width: 2, height: 2, filter: 'none' });
    expect([...data]).toEqual([9, 8, 7, 6, ...new Array(12).fill(0)]);
  });

  it('agree with a brute-force reference, in every format and setting', () => {
    const side = fc.integer({ min: 1, max: 7 });
    const size = fc.record({ width: side, height: side, depth: fc.constantFrom(1, 1, 2, 3, 6) });
    const edge = fc.constantFrom('wrap', 'mirror');
    const kinds = fc.record({
      format: fc.constantFrom(...FORMATS),
      srgb: fc.boolean(),
      premultiplied: fc.boolean(),
    });
    const settings = fc.record({
      filter: fc.constantFrom('none', 'point', 'linear', 'triangle', 'box'),
      ...{ edgeU: edge, edgeV: edge, edgeW: edge, data: fc.boolean() },
    });
    const property = fc.property(
      size,
      size,
      kinds,
      settings,
      fc.nat(),
      (from, to, kind, how, seed) => {
        const texture = noise({ ...from, ...kind, dimension: '3d' }, seed);
        const options = { ...to, ...how };
        const error = difference(
          resize(texture, options).levels[0],
          referenceResize(texture, options),
        );
        expect(error).toBeLessThan(kind.format === 'rgba32float' ? 1e-6 : 0.51);
      },
    );
    fc.assert(property, { numRuns: 300 });
  });
});

describe('alpha and sRGB', () => {
  const merge = (texels: number[][], options = {}, flags = {}) => {
    const texture = textureOf({ width: texels.length, ...flags }, (x) => texels[x]);
    return [...resize(texture, { width: 1, height: 1, ...options }).levels[0]];
  };
  const [red, clearGreen, clearBlue] = [
    [200, 0, 0, 200],
    [0, 200, 0, 0],
    [0, 0, 100, 0],
  ];

  it('lets no hidden colour into a visible one', () => {
    expect(merge([red, clearGreen])).toEqual([200, 0, 0, 100]);
  });

  it('keeps the colour where all is transparent', () => {
    expect(merge([clearGreen, clearBlue])).toEqual([0, 100, 50, 0]);
  });

  it('filters data and premultiplied colour as they are', () => {
    expect(merge([red, clearGreen], { data: true })).toEqual([100, 100, 0, 100]);
    expect(merge([red, clearGreen], {}, { premultiplied: true })).toEqual([100, 100, 0, 100]);
  });

  it('takes a negative alpha for data', () => {
    const texels = [
      [100, 0, 0, -50],
      [0, 100, 0, 50],
    ];
    expect(merge(texels, {}, { format: 'rgba8snorm' })).toEqual([50, 50, 0, 0]);
  });

  it('mixes black and white to half the light, by the flag or the option', () => {
    const texels = [
      [0, 0, 0, 255],
      [255, 255, 255, 255],
    ];
    expect(merge(texels, { srgb: true })).toEqual([188, 188, 188, 255]);
    expect(merge(texels, {}, { srgb: true })).toEqual([188, 188, 188, 255]);
    expect(merge(texels, { srgb: false }, { srgb: true })).toEqual([128, 128, 128, 255]);
  });
});

describe('resize', () => {
  it('gives a picture for a picture, of the same precision', () => {
    const data = Float32Array.of(8, -2, 0, 1, 4, 0, 0, 1);
    expect(resize({ width: 2, height: 1, data }, { width: 1, height: 1 })).toEqual({
      width: 1,
      height: 1,
      data: Float32Array.of(6, -1, 0, 1),
    });
  });

  it('reads the source level, and gives one level', () => {
    const texture = generateMips(noise({ width: 8, height: 4, depth: 4 }, 1));
    const { depth, levels } = resize(texture, { width: 4, height: 2, sourceLevel: 1 });
    expect({ depth, levels }).toEqual({ depth: 2, levels: [texture.levels[1]] });
  });

  it.each([
    [{ width: 0 }, 'invalid-argument', 'whole numbers above 0'],
    [{ height: undefined }, 'invalid-argument', 'whole numbers above 0'],
    [{ depth: 2 }, 'invalid-argument', 'unless the source is a volume'],
    [{ width: 2 ** 32 }, 'limit-exceeded', 'smaller'],
    [{ width: 50_000, height: 50_000 }, 'limit-exceeded', 'smaller'],
    [{ filter: 'toString' }, 'unknown-name', 'none, point, linear, triangle, box'],
    [{ edgeV: 'clamp' }, 'unknown-name', 'wrap, mirror'],
    [{ dither: 'ordered' }, 'invalid-argument', 'true or false'],
    [{ alphaCutoff: 128 }, 'invalid-argument', 'at most 1'],
    [{ levels: 2 }, 'unknown-name', 'option of resize'],
  ])('refuses %j', (options, code, text) => {
    const all = { width: 2, height: 2, ...options } as ResizeOptions;
    expect(() => resize(solid([0, 0, 0, 0]), all)).toThrow(failure(code, text));
  });
});
