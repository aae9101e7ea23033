import fc from 'fast-check';
import { generateMips, premultiply, resize, toPixels, type TextureData } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { referenceResize } from './reference.js';
import { channel, FORMATS, mean, noise, ONES, randoms, textureOf } from './textures.js';

const side = fc.integer({ min: 1, max: 12 });
const shapes = fc.oneof(
  fc.record({ width: side, height: side, layers: fc.integer({ min: 1, max: 2 }) }),
  fc.record({ width: side, height: side, depth: side }),
  side.map((width) => ({ dimension: 'cube' as const, width, height: width })),
);
const kinds = fc.record({
  format: fc.constantFrom(...FORMATS),
  srgb: fc.boolean(),
  premultiplied: fc.boolean(),
});

describe('properties of a chain', () => {
  it('a constant image stays constant', () => {
    const fraction = fc.oneof(
      fc.constantFrom(0, 1),
      fc.integer({ min: -999, max: 999 }).map((n) => n / 999),
    );
    const settings = fc.record({
      filter: fc.constantFrom('point', 'linear', 'triangle', 'box'),
      edgeU: fc.constantFrom('wrap', 'mirror'),
      dither: fc.boolean(),
      data: fc.boolean(),
      alphaCutoff: fc.constantFrom(undefined, 0.3),
    });
    const colors = fc.tuple(fraction, fraction, fraction, fraction);
    const property = fc.property(shapes, kinds, settings, colors, (shape, kind, options, color) => {
      const texture = textureOf({ ...shape, ...kind }, () =>
        color.map((c) => c * ONES[kind.format]),
      );
      for (const level of generateMips(texture, options).levels) {
        const expected = texture.levels[0].subarray(0, level.length);
        expect(difference(level, expected)).toBeLessThan(2e-7);
      }
    });
    fc.assert(property, { numRuns: 500 });
  });

  it('every sRGB byte stays as it is, with dither', () => {
    const given = { width: 8, height: 8, layers: 256, srgb: true };
    const texture = textureOf(given, (_x, _y, z) => [z, z, z, z]);
    const expected = textureOf({ ...given, width: 4, height: 4 }, (_x, _y, z) => [z, z, z, z]);
    expect(difference(generateMips(texture, { dither: true }).levels[1], expected.levels[0])).toBe(
      0,
    );
  });

  it('box keeps the mean of every channel, and of colour weighed by alpha', () => {
    const property = fc.property(
      shapes,
      fc.constantFrom(...FORMATS),
      fc.nat(),
      (shape, format, seed) => {
        const texture = noise({ ...shape, format }, seed);
        const error = (levels: TextureData['levels']) => {
          const means = levels.map((level) => [0, 1, 2, 3].map((at) => mean(channel(level, at))));
          return Math.max(...means.map((level) => difference(level, means[0])));
        };
        const step = format === 'rgba32float' ? 1e-6 : 1;
        expect(error(generateMips(texture, { data: true }).levels)).toBeLessThan(step * 0.51);
        expect(error(premultiply(generateMips(texture)).levels)).toBeLessThan(step * 2);
      },
    );
    fc.assert(property);
  });

  it('halving in one pass gives what the general filter does', () => {
    const property = fc.property(
      side,
      side,
      kinds,
      fc.boolean(),
      fc.nat(),
      (width, height, kind, data, seed) => {
        const flat = noise({ width: width * 2, height: height * 2, ...kind }, seed);
        // Two equal slices take the general path.
        const [top] = flat.levels;
        const deep = textureOf({ ...flat, dimension: '3d', depth: 2 }, (x, y) =>
          pixelAt({ ...flat, data: top as Uint8Array }, x, y),
        );
        const [fast, general] = [flat, deep].map(
          (texture) => generateMips(texture, { data }).levels[1],
        );
        expect(difference(fast, general)).toBeLessThan(2e-7);
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  it.each([false, true])('each level is rounded once, from exact values (sRGB %s)', (srgb) => {
    const texture = noise({ width: 16, height: 16, srgb }, 5);
    generateMips(texture).levels.forEach((data, level) => {
      const exact = referenceResize(texture, { width: 16 >> level, height: 16 >> level });
      expect(difference(data, exact)).toBeLessThan(0.51);
    });
  });

  it('ties round both ways', () => {
    const next = randoms(3);
    const texture = textureOf({ width: 128, height: 128 }, () => [next() * 256, 0, 0, 255]);
    const [top, half] = generateMips(texture).levels.map((level) => mean(channel(level, 0)));
    expect(Math.abs(half - top)).toBeLessThan(0.03);
  });
});

describe('generateMips', () => {
  it('halves each side, rounded down, to 1', () => {
    const { levels } = generateMips(noise({ width: 11, height: 1, depth: 5 }, 1));
    expect(levels.map((level) => level.length / 4)).toEqual([55, 10, 2, 1]);
  });

  it('keeps the levels down to the source level, and stops at the count', () => {
    const top = noise({ width: 16, height: 1 }, 1);
    const [gray] = textureOf({ width: 8 }, () => [7, 7, 7, 255]).levels;
    const texture = { ...top, levels: [top.levels[0], gray, new Uint8Array(16)] };
    const before = structuredClone(texture);
    const { levels } = generateMips(texture, { sourceLevel: 1, levels: 4 });
    expect(levels).toEqual([top.levels[0], gray, gray.slice(0, 16), gray.slice(0, 8)]);
    expect(texture).toEqual(before);
  });

  it("keeps faces and layers apart, and never wraps to a face's far edge", () => {
    const shape = { dimension: 'cube', width: 4, height: 4, layers: 2 } as const;
    const cubes = textureOf(shape, (x, y, z) => [x ? 0 : 160, y ? 0 : 160, z * 10, 255]);
    const mips = generateMips(cubes, { filter: 'triangle', edgeU: 'wrap' });
    const face = toPixels(mips, { level: 1, layer: 1, face: 2 });
    expect([pixelAt(face, 0, 0), pixelAt(face, 1, 1)]).toEqual([
      [80, 80, 80, 255],
      [0, 0, 80, 255],
    ]);
  });

  it('dithers only when asked', () => {
    const texture = textureOf({ width: 8, height: 8 }, (x, y) => [
      x % 2 || y % 2 ? 0 : 1,
      0,
      0,
      255,
    ]);
    const reds = (dither?: boolean) =>
      channel(generateMips(texture, { dither }).levels[1], 0).join('');
    expect([reds(), reds(true)]).toEqual(['0000000000000000', '1010000010100000']);
  });

  it('decodes blocks', () => {
    const red = Uint8Array.of(0, 0xf8, 0, 0, 0, 0, 0, 0);
    const blocks = { ...noise({ width: 4, height: 4 }, 1), format: 'bc1-rgba-unorm' as const };
    const { format, levels } = generateMips({ ...blocks, levels: [red] });
    expect([format, ...levels[2]]).toEqual(['rgba8unorm', 255, 0, 0, 255]);
  });

  it.each([{ sourceLevel: 1 }, { sourceLevel: -1 }, { levels: 0 }, { levels: 4 }, { levels: 1.5 }])(
    'refuses %j',
    (options) => {
      const run = () => generateMips(noise({ width: 4 }, 1), options);
      expect(run).toThrow(failure('invalid-argument', Object.keys(options)[0]));
    },
  );
});

describe('alpha-test coverage', () => {
  const passing = (data: ArrayLike<number>, least: number) =>
    channel(data, 3).filter((alpha) => alpha >= least).length;

  it('is kept to the texel on every level', () => {
    const cutoffs = fc.constantFrom(0.1, 0.5, 0.7, 0.9);
    const property = fc.property(
      side,
      side,
      kinds,
      cutoffs,
      fc.nat(),
      (width, height, kind, alphaCutoff, seed) => {
        const texture = noise({ width: width * 3, height: height * 3, ...kind }, seed);
        const least = alphaCutoff * ONES[kind.format];
        const share = passing(texture.levels[0], least) / texture.levels[0].length;
        for (const level of generateMips(texture, { alphaCutoff, dither: true }).levels) {
          expect(Math.abs(passing(level, least) - share * level.length)).toBeLessThan(0.501);
        }
      },
    );
    fc.assert(property);
  });

  it('is kept for each layer, and by resize', () => {
    const next = randoms(1);
    const shape = { width: 20, height: 20, layers: 2 };
    const texture = textureOf(shape, (x, _y, z) => [
      next() * 255,
      0,
      0,
      x % 5 < 1 + z * 3 ? 255 : 0,
    ]);
    const [data] = resize(texture, { width: 5, height: 5, alphaCutoff: 0.5 }).levels;
    expect([passing(data.subarray(0, 100), 128), passing(data.subarray(100), 128)]).toEqual([
      5, 20,
    ]);
  });

  it('scales premultiplied colour with its alpha', () => {
    const shape = { width: 16, height: 16, premultiplied: true };
    const texture = textureOf(shape, (x) => new Array(4).fill(x % 4 ? 0 : 255));
    const level = generateMips(texture, { alphaCutoff: 0.5 }).levels[2];
    expect(passing(level, 128)).toBe(4);
    expect(channel(level, 0)).toEqual(channel(level, 3));
  });

  it('keeps thin grass that a plain chain loses', () => {
    const grass = paint(256, 256, (x, y) => {
      const blade = Math.sin((x + 12 * Math.sin(y / 40 + x / 50)) / 2.1);
      return blade > 1.05 - y / 500 ? [60, 120 + y / 2, 40, 255] : [255, 0, 255, 0];
    });
    const chains = [undefined, 0.5].map((alphaCutoff) => generateMips(grass, { alphaCutoff }));
    const [plain, kept] = chains.map(({ levels }) => passing(levels[4], 128) / 16 ** 2);
    const share = passing(grass.data, 128) / 256 ** 2;
    expect(plain).toBeLessThan(share / 4);
    expect(kept).toBeCloseTo(share, 2);

    const shown = chains.map((chain) =>
      [0, 1, 2, 3, 4].map((level) =>
        resize(toPixels(chain, { level }), { width: 256, height: 256 }),
      ),
    );
    const sheet = paint(1280, 512, (x, y) => {
      const [red, green, blue, alpha] = pixelAt(shown[y >> 8][x >> 8], x & 255, y & 255);
      return alpha < 128 ? [30, 30, 40, 255] : [red, green, blue, 255];
    });
    keepPicture('mips-coverage', sheet);
  });
});
