import { fillTexture, toTextureData, type FillShape } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';

/** The position and texel size at each texel of each level. */
function inputs(shape: FillShape) {
  const levels: number[][][][] = [];
  fillTexture(shape, (position, size, _, { level }) => {
    (levels[level] ??= []).push([[...position], [...size]]);
    return [0, 0, 0];
  });
  return levels;
}

describe('fillTexture', () => {
  it("gives D3DX's positions and sizes in 2D, on every level", () => {
    const levels = inputs({ width: 4, levels: 'all' });
    expect(levels.map(({ length }) => length)).toEqual([16, 4, 1]);
    expect(levels[0][2 * 4 + 1].flat()).toEqual([0.375, 0.625, 0, 0.25, 0.25, 0]);
    expect(levels[2][0].flat()).toEqual([0.5, 0.5, 0, 1, 1, 0]);
  });

  it('gives them on a cube', () => {
    const [top] = inputs({ width: 4, dimension: 'cube' });
    expect([0, 1, 2, 3, 4, 5].map((face) => top[face * 16 + 4].flat())).toEqual([
      [1, 0.25, 0.75, 0, 0.5, 0.5],
      [-1, 0.25, -0.75, 0, 0.5, 0.5],
      [-0.75, 1, -0.25, 0.5, 0, 0.5],
      [-0.75, -1, 0.25, 0.5, 0, 0.5],
      [-0.75, 0.25, 1, 0.5, 0.5, 0],
      [0.75, 0.25, -1, 0.5, 0.5, 0],
    ]);
  });

  it('gives them in a volume of uneven sides', () => {
    const levels = inputs({ width: 5, height: 2, depth: 8, levels: 'all' });
    expect(levels.map(({ length }) => length)).toEqual([80, 8, 2, 1]);
    expect(levels[0][3 * 10 + 5 + 2].flat()).toEqual([0.5, 0.75, 3.5 / 8, 0.2, 0.5, 0.125]);
    expect(levels[2][1].flat()).toEqual([0.5, 0.5, 0.75, 1, 1, 0.5]);
  });

  it('stores each level, layer and face in its place', () => {
    const shape = { width: 2, dimension: 'cube', layers: 2, levels: 2, srgb: true } as const;
    const texture = fillTexture(shape, (_, __, ___, { level, layer, face }) =>
      [level, layer, face].map((value) => value / 255),
    );
    expect(toTextureData(texture)).toMatchObject({ srgb: true, premultiplied: false });
    expect([...texture.levels[0].subarray(8 * 16, 8 * 16 + 4)]).toEqual([0, 1, 2, 255]);
    expect([...texture.levels[1].subarray(5 * 4, 7 * 4)]).toEqual([1, 0, 5, 255, 1, 1, 0, 255]);
  });

  it.each([
    ['rgba8unorm', [0, 64, 255, 191]],
    ['rgba8snorm', [-127, 32, 127, 95]],
    ['rgba16unorm', [0, 16384, 65535, 49151]],
    ['rgba32float', [-2, 0.25, 3, 0.75]],
  ] as const)('stores %s, from a result or from the colour that it lends', (format, stored) => {
    const value = [-2, 0.25, 3, 0.75];
    expect([...fillTexture({ width: 1, format }, () => value).levels[0]]).toEqual(stored);
    const lent = fillTexture({ width: 1, format }, (_, __, color) => color.set(value));
    expect([...lent.levels[0]]).toEqual(stored);
  });

  it('lends the same objects to every texel', () => {
    const seen = new Set();
    fillTexture({ width: 8 }, (...lent) => (lent.forEach((one) => seen.add(one)), [0, 0, 0]));
    expect(seen.size).toBe(4);
  });

  it.each([
    [() => undefined, 'not nothing'],
    [() => [0, NaN, 0], 'not [0, NaN, 0]'],
    [() => [0, 0, 0, undefined], 'not [0, 0, 0, undefined]'],
    [() => [1, 1], 'not [1, 1]'],
    [() => 0.5, 'not 0.5'],
    [(_, __, color) => void (color[0] = 1), 'not [1, NaN, NaN, 1]'],
    [([u], _, color) => void (u < 0.5 && color.fill(1)), 'texel (1, 0) of picture 0 of level 0'],
    ['red', 'a function'],
  ])('says what a bad function gave, and where (%#)', (fill, text) => {
    expect(() => fillTexture({ width: 2 }, fill as never)).toThrow(
      failure('invalid-argument', text),
    );
  });

  it.each([
    [{}, failure('invalid-argument', 'whole numbers')],
    [{ width: 4, levels: 4 }, failure('invalid-argument', 'from 1 to 3')],
    [{ width: 4, height: 2, dimension: 'cube' }, failure('invalid-argument', 'square')],
    [{ width: 4, mips: true }, failure('unknown-name', 'levels')],
    [{ width: 4, format: 'bc1-rgba-unorm' }, failure('unknown-name', 'rgba8unorm')],
    [{ width: 1e6 }, failure('limit-exceeded', 'smaller')],
  ])('refuses %o', (shape, error) => {
    expect(() => fillTexture(shape as never, () => [0, 0, 0])).toThrow(error);
  });
});
