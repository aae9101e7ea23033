import fc from 'fast-check';
import { createGutterMaps, pictureOf, remapTexture } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, everyPixel, paint, pixelAt, solid } from '../../support/pictures.js';
import { bake, bilinear, centerOf, rectangle, sizes, soups, surfacePoints } from './layouts.js';

fc.configureGlobal({ seed: 1 });

const whole = { uvs: rectangle(0, 0, 1, 1) };
const noise = paint(8, 8, (x, y) => [
  x * 31,
  y * 31,
  (x * y * 37) % 256,
  1 + ((x * 90 + y * 7) % 255),
]);

describe('remapTexture', () => {
  it.each([false, true])('mirrors a picture exactly, with srgb %s', (srgb) => {
    const to = { uvs: [1, 0, 0, 0, 0, 1, 1, 1], indices: [0, 1, 2, 0, 2, 3] };
    const { texture } = remapTexture(noise, { from: whole, to, srgb });
    expect(pictureOf(texture)).toEqual(paint(8, 8, (x, y) => pixelAt(noise, 7 - x, y)));
    expect(texture.srgb).toBe(srgb);
  });

  it('makes a round trip through split, turned charts, and leaves the background behind', () => {
    const from = { uvs: rectangle(0.1, 0.15, 0.83, 0.9) };
    const to = { uvs: [0.05, 0.3, 0.6, 0.04, 0.9, 0.5, 0.95, 0.62, 0.05, 0.42, 0.4, 0.97] };
    const size = { width: 64, height: 64 };
    const maps = createGutterMaps(from, size);
    const colorAt = ([x, y]: number[]) => [x * 3, y * 3, 128 + 20 * Math.sin((x + y) / 9), 255];
    const image = bake(maps, (at) => colorAt(centerOf(size, at)).map(Math.round), [255, 0, 255, 0]);

    const there = remapTexture(image, { from, to, width: 128, height: 96 });
    const moved = surfacePoints(to, there.maps);
    const errors = surfacePoints(from, size).map((point, at) =>
      difference(bilinear(pictureOf(there.texture), moved[at]), colorAt(point)),
    );
    expect(Math.max(...errors)).toBeLessThan(6);

    const back = pictureOf(remapTexture(there.texture, { from: to, to: from, ...size }).texture);
    const inside = (picture) =>
      everyPixel(picture)
        .filter((_, at) => maps.classes[at] === 1)
        .flat();
    expect(difference(inside(back), inside(image))).toBeLessThanOrEqual(2);
  });

  it('keeps a constant constant in every used texel, and clears the rest', () => {
    fc.assert(
      fc.property(
        soups(-0.25, 1.25),
        soups(-0.25, 1.25),
        sizes,
        fc.boolean(),
        (a, b, size, wrap) => {
          const color = [9, 120, 250, 77];
          const [from, to] = [
            { uvs: a.uvs.slice(0, b.uvs.length) },
            { uvs: b.uvs.slice(0, a.uvs.length) },
          ];
          const { texture, maps } = remapTexture(solid(color, 13, 40), {
            from,
            to,
            ...size,
            wrap,
            srgb: true,
          });
          const expected = Array.from(maps.classes, (kind) => (kind ? color : [0, 0, 0, 0]));
          expect(difference(texture.levels[0], expected.flat())).toBe(0);
        },
      ),
    );
  });

  it('averages a chart that shrinks, in linear light and by alpha', () => {
    // A single bilinear sample would land on a black column each time.
    const stripes = (bright: number[]) =>
      paint(24, 24, (x) => (x % 3 === 1 ? [0, 0, 0, 255] : bright));
    const shrunk = (bright: number[], srgb: boolean) =>
      pixelAt(
        pictureOf(
          remapTexture(stripes(bright), { from: whole, to: whole, width: 8, height: 8, srgb })
            .texture,
        ),
        5,
        1,
      );
    expect(shrunk([255, 255, 255, 255], false)).toEqual([170, 170, 170, 255]);
    expect(shrunk([255, 255, 255, 255], true)).toEqual([213, 213, 213, 255]);
    expect(shrunk([255, 255, 255, 0], true)).toEqual([0, 0, 0, 85]);
  });

  it('unrolls a texture that repeats', () => {
    const from = { uvs: rectangle(-3, 0, 3, 1) };
    const { texture } = remapTexture(noise, { from, to: whole, width: 48, wrapSource: true });
    expect(pictureOf(texture)).toEqual(paint(48, 8, (x, y) => pixelAt(noise, x % 8, y)));
  });

  it('says which UV set is at fault', () => {
    expect(() => remapTexture(noise, { from: whole, to: { uvs: [0, 0, 1, 0, 0, 1] } })).toThrow(
      failure('invalid-argument', 'old UVs, 2, not 1'),
    );
    expect(() =>
      remapTexture(noise, { from: whole, to: { uvs: rectangle(0, 0, NaN, 1) } }),
    ).toThrow(failure('invalid-argument', /"to".*vertex 1/));
  });
});
