import fc from 'fast-check';
import { applyGutters, createGutterMaps, pictureOf, toTextureData } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, paint, pixelAt, solid } from '../../support/pictures.js';
import { bake, bilinear, gutters, rectangle, sizes, soups, surfacePoints } from './layouts.js';

fc.configureGlobal({ seed: 1 });

const magenta = [255, 0, 255, 255];
const green = [10, 200, 30, 255];

describe('applyGutters', () => {
  it('removes the seam that bilinear sampling shows along the edges of charts', () => {
    const layout = { uvs: [...rectangle(0.1, 0.13, 0.4, 0.8), 0.5, 0.1, 0.93, 0.3, 0.6, 0.95] };
    const maps = createGutterMaps(layout, { width: 32, height: 32, gutter: 1 });
    const bare = bake(maps, () => green, magenta);
    const worst = (picture) =>
      Math.max(
        ...surfacePoints(layout, maps, 64).map((at) => difference(bilinear(picture, at), green)),
      );
    expect(worst(pictureOf(applyGutters(bare, maps)))).toBeLessThan(1e-9);
    expect(worst(bare)).toBeGreaterThan(120);
  });

  it('keeps the background from every point of every mesh', () => {
    fc.assert(
      fc.property(
        soups(-0.25, 1.25),
        sizes,
        gutters,
        fc.boolean(),
        (layout, size, gutter, wrap) => {
          const maps = createGutterMaps(layout, { ...size, gutter, wrap });
          const padded = pictureOf(
            applyGutters(
              bake(maps, () => green, magenta),
              maps,
            ),
          );
          const stained = surfacePoints(layout, size)
            .filter(([x, y]) => wrap || (x >= 0 && y >= 0 && x <= size.width && y <= size.height))
            .filter((at) => bilinear(padded, at, wrap)[2] > green[2] + 1e-6);
          expect(stained).toEqual([]);
        },
      ),
      { numRuns: 300 },
    );
  });

  it('fills every gutter in place from its own chart, and touches nothing else', () => {
    fc.assert(
      fc.property(
        soups(-0.25, 1.25),
        sizes,
        gutters,
        fc.boolean(),
        (layout, size, gutter, wrap) => {
          const maps = createGutterMaps(layout, { ...size, gutter, wrap });
          const floats = (kinds: number) =>
            Float32Array.from({ length: maps.classes.length * 3 }, (_, at) => {
              const texel = Math.floor(at / 3);
              return maps.classes[texel] & kinds
                ? maps.charts[maps.faces[texel]] * 10 + (at % 3)
                : NaN;
            });
          const values = floats(1 | 4);
          applyGutters(values, maps, { channels: 3 });
          expect(values.join()).toBe(floats(1 | 2 | 4).join());
        },
      ),
      { numRuns: 300 },
    );
  });

  it('keeps a constant image constant, in every format and encoding', () => {
    const formats = fc.constantFrom(
      [Uint8Array, 1],
      [Int8Array, -0.5],
      [Uint16Array, 257],
      [Float32Array, 1 / 64],
    );
    const colors = fc.array(fc.nat(254), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(
        soups(0, 1),
        formats,
        colors,
        fc.boolean(),
        fc.boolean(),
        (layout, [array, scale], color, srgb, premultiplied) => {
          const size = { width: 9, height: 7 };
          const data = new array(9 * 7 * 4).map((_, at) => color[at % 4] * scale);
          const image = { ...toTextureData({ ...size, data }), srgb, premultiplied };
          const [padded] = applyGutters(image, createGutterMaps(layout, size)).levels;
          expect(padded).toBeInstanceOf(array);
          expect(difference(padded, data)).toBe(0);
        },
      ),
    );
  });

  describe('between two texels', () => {
    // The corner of the chart, at (1, 1), is the nearest point to texel (0, 2).
    const maps = () => {
      const made = createGutterMaps({ uvs: rectangle(0, 0, 1, 1 / 3) }, { width: 2, height: 3 });
      made.texels.set([1, 1], 8);
      return made;
    };
    const pair = (left: number[], right: number[]) =>
      paint(2, 3, (x, y) => (y ? magenta : x ? right : left));
    const mixed = (image, options = {}) =>
      pixelAt(pictureOf(applyGutters(image, maps(), options)), 0, 2);

    it('mixes sRGB in linear light', () => {
      const image = pair([0, 0, 0, 255], [255, 255, 255, 255]);
      expect(mixed(image)).toEqual([128, 128, 128, 255]);
      expect(mixed(image, { srgb: true })).toEqual([188, 188, 188, 255]);
      expect(mixed({ ...toTextureData(image), srgb: true })).toEqual([188, 188, 188, 255]);
    });

    it('weights straight colour by alpha, and data and premultiplied colour plainly', () => {
      expect(mixed(pair([200, 0, 0, 200], [0, 255, 0, 0]))).toEqual([200, 0, 0, 100]);
      expect(mixed(pair([200, 0, 0, 200], [0, 250, 0, 0]), { data: true })).toEqual([
        100, 125, 0, 100,
      ]);
      const image = toTextureData(pair([200, 0, 0, 200], [0, 0, 0, 0]));
      expect(mixed({ ...image, premultiplied: true })).toEqual([100, 0, 0, 100]);
    });
  });

  it('follows edits to the class map', () => {
    const maps = createGutterMaps(
      { uvs: rectangle(0, 0, 0.4, 1) },
      { width: 5, height: 1, gutter: 3 },
    );
    maps.classes.set([1, 2, 4, 0, 2]);
    const values = Float64Array.of(1, 2, 3, 4, 5);
    applyGutters(values, maps, { channels: 1 });
    expect([...values]).toEqual([1, 1, 3, 4, 3]);
  });

  it('pads each layer of the top level, in a copy', () => {
    const maps = createGutterMaps({ uvs: rectangle(0, 0, 0.5, 1) }, { width: 2, height: 1 });
    const data = Buffer.from([...green, 0, 0, 0, 0, ...magenta, 0, 0, 0, 0]);
    const image = {
      ...toTextureData(solid(green, 2, 1)),
      layers: 2,
      levels: [data, new Uint8Array(8)],
    };
    expect(applyGutters(image, maps).levels).toEqual([
      Uint8Array.from([green, green, magenta, magenta].flat()),
    ]);
    expect(data[4]).toBe(0);
  });

  it('decodes blocks', () => {
    const maps = createGutterMaps(
      { uvs: rectangle(0, 0, 1, 0.25) },
      { width: 4, height: 4, gutter: 3 },
    );
    const redOverBlue = Uint8Array.of(0, 0xf8, 0x1f, 0, 0, 0x55, 0x55, 0x55);
    const image = {
      ...toTextureData(solid(green, 4)),
      format: 'bc1-rgba-unorm' as const,
      levels: [redOverBlue],
    };
    expect(pictureOf(applyGutters(image, maps))).toEqual(solid([255, 0, 0, 255], 4));
  });

  it('refuses other sizes and damaged maps', () => {
    const maps = createGutterMaps({ uvs: rectangle(0, 0, 0.5, 1) }, { width: 4, height: 4 });
    const refuses = (run: () => unknown, text: string) =>
      expect(run).toThrow(failure('invalid-argument', text));
    refuses(() => applyGutters(solid(green, 2, 8), maps), '4×4, not 2×8');
    refuses(() => applyGutters(new Float32Array(64), maps, { channels: 3 }), '48, not 64');
    refuses(() => applyGutters(new Float32Array(64), maps, {} as never), 'option channels');
    refuses(() => applyGutters(solid(green, 4), undefined as never), 'what createGutterMaps gives');
    maps.faces[6] = 2;
    refuses(() => applyGutters(solid(green, 4), maps), 'face of texel (2, 1)');
    maps.classes[5] = 3;
    refuses(() => applyGutters(solid(green, 4), maps), 'class of texel (1, 1)');
  });
});
