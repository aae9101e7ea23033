import fc from 'fast-check';
import { createBox, createSphere } from 'mortise/geometry';
import { createGutterMaps, uvsOf, type GutterMaps, type UvLayout } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import {
  centerOf,
  cornersOf,
  faceCount,
  gap,
  gutters,
  placeOf,
  rebuild,
  rectangle,
  signedDistance,
  sizes,
  soups,
  tilings,
  type Point,
} from './layouts.js';

fc.configureGlobal({ seed: 1 });

const eight = { width: 8, height: 8 };
const rowsOf = ({ classes, width }: GutterMaps) =>
  classes.join('').match(RegExp(`.{${width}}`, 'g'));

/** Lists the texels at which the maps differ from a search of every face. */
function disagreements(layout: UvLayout, maps: GutterMaps, gutter: number): string[] {
  const { width, height, wrap } = maps;
  const shifts = wrap ? [-2, -1, 0, 1, 2] : [0];
  const reach = Math.max(gutter, Math.SQRT2);
  const faces = Array.from({ length: faceCount(layout) }, (_, face) =>
    cornersOf(layout, face, maps),
  );
  const apart = (a: Point, b: Point) =>
    Math.min(
      ...shifts.flatMap((x) => shifts.map((y) => gap(a, [b[0] + x * width, b[1] + y * height]))),
    );
  const faults: string[] = [];
  const overlaps = { least: 0, most: 0 };
  maps.classes.forEach((kind, at) => {
    const check = (what: string, holds: boolean) => holds || faults.push(`${what} of ${at}`);
    const [x, y] = centerOf(maps, at);
    const copies = faces.map((corners) =>
      shifts.flatMap((u) =>
        shifts.map((v) => signedDistance(corners, [x + u * width, y + v * height])),
      ),
    );
    const all = copies.flat();
    if (all.filter((distance) => distance < -1e-6).length > 1) overlaps.least++;
    if (all.filter((distance) => distance < 1e-6).length > 1) overlaps.most++;
    const least = Math.min(...all);
    if (kind === 0) return check('class', least > reach - 1e-6 && maps.faces[at] === -1);
    check('class', kind === 1 ? least < 1e-6 : least > -1e-6 && least < reach + 1e-6);
    const distance = Math.max(least, 0);
    check('face', Math.min(...copies[maps.faces[at]]) < distance + 1e-6);
    check('place', Math.abs(apart([x, y], placeOf(maps, at)) - distance) < 1e-4);
    check('point', apart(rebuild(layout, maps, at), placeOf(maps, at)) < 1e-4);
    const [first, second] = maps.barycentrics.subarray(at * 2);
    return check('weights', first >= 0 && second >= 0 && first + second < 1 + 1e-6);
  });
  const { texels } = maps.overlaps;
  if (texels < overlaps.least || texels > overlaps.most) faults.push('overlaps');
  return faults;
}

describe('the maps', () => {
  it('put texel centres at halves, and round the gutter at corners', () => {
    const maps = createGutterMaps({ uvs: rectangle(0.25, 0.25, 0.5, 0.5) }, eight);
    expect(rowsOf(maps)).toEqual([
      '02222000',
      '22222200',
      '22112200',
      '22112200',
      '22222200',
      '02222000',
      '00000000',
      '00000000',
    ]);
    expect(placeOf(maps, 2 * 8 + 3)).toEqual([3.5, 2.5]);
    expect(placeOf(maps, 2 * 8 + 5)).toEqual([4, 2.5]);
    expect([maps.faces[2 * 8 + 5], ...maps.barycentrics.subarray(42, 44)]).toEqual([0, 0, 0.75]);
  });

  it('equal a search of every face, and their barycentrics rebuild each place', () => {
    fc.assert(
      fc.property(soups(-0.25, 1.25), sizes, gutters, (layout, size, gutter) => {
        expect(
          disagreements(layout, createGutterMaps(layout, { ...size, gutter }), gutter),
        ).toEqual([]);
      }),
    );
  });

  it('do so for joined faces with holes among them', () => {
    const kept = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(tilings, kept, sizes, gutters, ({ uvs, indices }, keep, size, gutter) => {
        const layout = {
          uvs,
          indices: indices.filter((_, at) => at < 3 || keep[Math.floor(at / 3) % 7]),
        };
        expect(
          disagreements(layout, createGutterMaps(layout, { ...size, gutter }), gutter),
        ).toEqual([]);
      }),
      { numRuns: 30 },
    );
  });

  it('do so on a texture that repeats', () => {
    fc.assert(
      fc.property(soups(-0.5, 1.5), sizes, gutters, (layout, size, gutter) => {
        const maps = createGutterMaps(layout, { ...size, gutter, wrap: true });
        expect(disagreements(layout, maps, gutter)).toEqual([]);
      }),
      { numRuns: 25 },
    );
  });

  it('do so far from a finely divided outline', () => {
    const rim = (step: number) =>
      [Math.cos, Math.sin].map((of) => 0.4 + 0.2 * of((step * Math.PI) / 20));
    const uvs = Array.from({ length: 40 }, (_, step) => [
      0.4,
      0.4,
      ...rim(step),
      ...rim((step + 1) % 40),
    ]).flat();
    const maps = createGutterMaps({ uvs }, { width: 90, height: 70, gutter: 40 });
    expect(disagreements({ uvs }, maps, 40)).toEqual([]);
  });

  it('give each centre of a tiling to one face, whatever the windings', () => {
    fc.assert(
      fc.property(tilings, sizes, fc.boolean(), (layout, size, wrap) => {
        const maps = createGutterMaps(layout, { ...size, wrap });
        expect(new Set(maps.classes)).toEqual(new Set([1]));
        expect(maps.overlaps).toEqual({ texels: 0, pairs: [], truncated: false });
        expect(new Set(maps.charts)).toEqual(new Set([0]));
        const errors = Array.from(maps.classes, (_, at) =>
          gap(rebuild(layout, maps, at), centerOf(maps, at)),
        );
        expect(Math.max(...errors)).toBeLessThan(1e-4);
      }),
    );
  });

  it('have no hole or overlap along a T-junction through texel centres', () => {
    for (const t of [1 / 3, 0.1, 0.77]) {
      const uvs = [0, 0, 1, 0, 1, 1, 0, 0, t, t, 0, 1, t, t, 1, 1, 0, 1];
      const maps = createGutterMaps({ uvs }, { width: 61, height: 61 });
      expect([new Set(maps.classes), maps.overlaps.texels]).toEqual([new Set([1]), 0]);
    }
  });

  it('give samples to charts that own no centre: a speck, a point and a sliver', () => {
    const speck = [1.1, 1.1, 1.2, 1.1, 1.1, 1.2];
    const point = [6.2, 1.3, 6.2, 1.3, 6.2, 1.3];
    const sliver = [2.2, 6.1, 5.8, 6.1, 5.8, 6.2];
    const uvs = [...speck, ...point, ...sliver].map((value) => value / 8);
    const maps = createGutterMaps({ uvs }, { ...eight, gutter: 1 });
    expect(rowsOf(maps)?.map((row) => row.replaceAll('2', '0'))).toEqual([
      '00000000',
      '04000040',
      '00000000',
      '00000000',
      '00000000',
      '00000000',
      '00444400',
      '00000000',
    ]);
    expect([...maps.charts]).toEqual([0, 1, 2]);
    expect([...maps.degenerateFaces]).toEqual([1]);
  });

  it('are unused for an empty mesh', () => {
    const maps = createGutterMaps({ uvs: [] }, { ...eight, gutter: Infinity });
    expect([new Set(maps.classes), new Set(maps.faces)]).toEqual([new Set([0]), new Set([-1])]);
  });

  it('take thousands of thin diagonal faces and an endless gutter', () => {
    const uvs = Array.from({ length: 2000 }, (_, at) => [
      at / 8000,
      0,
      (at + 0.5) / 8000,
      0,
      0.75 + at / 8000,
      1,
    ]).flat();
    const maps = createGutterMaps({ uvs }, { width: 256, height: 256, gutter: Infinity });
    expect([maps.classes.includes(0), maps.overlaps.texels]).toEqual([false, 0]);
    expect([maps.faces[255], maps.faces[255 * 256]]).toEqual([1999, 0]);
  });
});

describe('the reports', () => {
  it('count overlapped texels once, and name the faces', () => {
    const uvs = [...rectangle(0, 0, 0.5, 0.5), ...rectangle(0.75, 0.25, 0.25, 0.75)];
    const maps = createGutterMaps({ uvs }, eight);
    expect(maps.overlaps.texels).toBe(4);
    expect(maps.overlaps.pairs).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  it('bound the pairs of a deep stack, and still count and cover what follows it', () => {
    const stack = Array.from({ length: 500 }, () => rectangle(0.25, 0, 0.5, 1)).flat();
    const uvs = [...stack, ...rectangle(0, 0, 1, 1), ...rectangle(0, 0, 0.75, 1)];
    const { overlaps, classes } = createGutterMaps({ uvs }, { width: 64, height: 64 });
    expect([overlaps.texels, overlaps.pairs.length, overlaps.truncated]).toEqual([
      48 * 64,
      100,
      true,
    ]);
    expect(new Set(classes)).toEqual(new Set([1]));
  });

  it("find that a box's sides overlap and a sphere's faces do not", () => {
    expect(createGutterMaps(uvsOf(createBox()), eight).overlaps.texels).toBe(64);
    expect(createGutterMaps(uvsOf(createSphere()), { width: 96, height: 48 }).overlaps.texels).toBe(
      0,
    );
  });

  it('name faces outside 0 to 1, which are clipped or wrapped', () => {
    const uvs = [...rectangle(0.75, 0, 1.25, 0.5), 0, 1, 0, 1, 0, 1];
    const [clipped, wrapped] = [false, true].map((wrap) =>
      createGutterMaps({ uvs }, { ...eight, gutter: 1, wrap }),
    );
    expect([...clipped.outsideFaces]).toEqual([0, 1]);
    expect([rowsOf(clipped)?.[2], rowsOf(wrapped)?.[2]]).toEqual(['00000211', '11200211']);
  });

  it('clip a vast face without walking it', () => {
    const maps = createGutterMaps({ uvs: [-1e12, -1e12, 1e12, -1e12, 0, 1e12] }, eight);
    expect(new Set(maps.classes)).toEqual(new Set([1]));
  });
});

describe('bad input', () => {
  const uvs = [0, 0, 1, 0, 0, 1];
  it.each([
    [{ uvs: [0, 0, 1, NaN, 0, 1] }, {}, 'v of vertex 1, in face 0, is NaN'],
    [{ uvs: [0, 0, 1, 0, Infinity, 1] }, {}, 'u of vertex 2, in face 0, is Infinity'],
    [{ uvs, indices: [0, 1, 3] }, {}, 'indices[2] is 3, but there are 3 vertices'],
    [{ uvs, indices: [0, -1, 2] }, {}, 'indices[1] is -1'],
    [{ uvs, indices: [0, 1] }, {}, '2 indices do not make whole triangles'],
    [{ uvs: [0, 0, 1] }, {}, 'uvs has 3 values'],
    [createBox(), {}, 'uvsOf(mesh)'],
    [{ uvs }, { width: 0 }, 'not 0×8'],
    [{ uvs }, { height: 1e6 }, 'from 1 to 16384'],
    [{ uvs }, { gutter: 0.5 }, '1 or more, not 0.5'],
    [{ uvs }, { wrap: 'clamp' }, 'true or false, not clamp'],
    [{ uvs }, { gutter: NaN }, '1 or more, not NaN'],
    [{ uvs: [0, 0, 1, 0, 0, 900] }, { wrap: true }, 'span of face 0 in v must be at most 4'],
  ])('is named: %#', (layout, options, message) => {
    expect(() => createGutterMaps(layout as UvLayout, { ...eight, ...options })).toThrow(
      failure('invalid-argument', message),
    );
  });

  it('includes a missing UV set, lines and a misspelt option', () => {
    expect(() => uvsOf(createBox(), 'uv1')).toThrow(/no UV set "uv1". It has .*uv0/);
    expect(() => uvsOf(createBox(), '__proto__')).toThrow('no UV set');
    expect(() => uvsOf({ ...createBox(), topology: 'lines' })).toThrow('triangles, not lines');
    expect(() => createGutterMaps({ uvs }, { ...eight, guter: 2 } as never)).toThrow(
      failure('unknown-name', 'guter'),
    );
  });
});
