import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { triangulatePolygon } from '../../src/geometry/triangulate-polygon.js';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const PLANES = [
  ([x, y]) => [x, y, 0],
  ([x, y]) => [7, y, x],
  ([x, y]) => [x, -3, y],
  ([x, y]) => [x + y + 1e6, 2 * x - y, 3 * y - x],
];

/** Twice the area of each triangle. */
function areasOf(ring, place = PLANES[0]) {
  const positions = [9, 9, 9, ...ring.toReversed().flatMap(place)];
  const places = triangulatePolygon(
    positions,
    ring.map((_, at) => ring.length - at),
  );
  expect(places).toHaveLength((ring.length - 2) * 3);
  return Array.from({ length: places.length / 3 }, (_, at) =>
    turn(...places.slice(at * 3, at * 3 + 3).map((one) => ring[one])),
  );
}

/** Triangles that add up to the polygon, with none turned over, cannot overlap or stray. */
function expectCover(ring, place) {
  const areas = areasOf(ring, place);
  const whole = ring.reduce((sum, point, at) => sum + turn([0, 0], ring.at(at - 1), point), 0);
  expect(areas.filter((area) => area * whole < 0)).toEqual([]);
  expect(areas.reduce((a, b) => a + b)).toBe(whole);
}

describe('triangulatePolygon', () => {
  it.each(
    Object.entries({
      dart: '0,0 4,2 0,4 1,2',
      comb: '0,0 5,0 5,3 4,3 4,1 3,1 3,3 2,3 2,1 1,1 1,3 0,3',
      'repeated corners': '0,0 0,0 4,0 4,4 4,4 4,4 2,1 0,4 0,0',
      spikes: '0,0 2,0 2,2 2,0 4,0 4,2 7,2 4,2 4,4 0,4',
      'a bridged hole': '0,0 6,0 6,6 0,6 0,0 2,2 2,4 4,4 4,2 2,2',
      'lobes that meet at a point': '0,0 4,1 4,2 0,0 2,4 1,4',
      'a corner on an edge': '0,0 6,0 6,3 3,0 0,3',
      'squares that meet at their corners':
        '1,0 2,0 2,1 3,1 3,2 4,2 4,1 5,1 5,0 6,0 7,0 7,1 7,2 6,2 6,3 6,4 6,5 7,5 7,4 8,4 8,5 7,5 7,6 8,6 8,7 7,7 7,8 6,8 5,8 4,8 3,8 3,7 2,7 2,6 3,6 4,6 5,6 5,5 4,5 3,5 3,4 3,3 3,2 2,2 2,1 1,1 1,2 1,3 0,3 0,2 0,1 1,1',
      'lobes on a thread': '0,0 2,1 5,1 7,0 7,2 5,1 2,1 0,2',
    }),
  )('covers %s, from any corner, either way round, in any plane', (_, text) => {
    for (const ring of [points(text), points(text).reverse()]) {
      for (const start of ring.keys()) {
        for (const plane of PLANES) {
          expectCover([...ring.slice(start), ...ring.slice(0, start)], plane);
        }
      }
    }
  });

  it.each(['0,0 1,0 2,0 1,1', '1,0 2,0 1,1 0,0', '0,0 1,0 2,0 3,0 3,1 3,2 0,2 0,1'])(
    'makes no sliver of the collinear corners in %s',
    (text) => expect(Math.min(...areasOf(points(text)))).toBeGreaterThan(0),
  );

  it('covers random stars, whose corners may repeat or meet at the middle', () => {
    const rays = points(
      '1,0 2,1 1,1 1,2 0,1 -1,2 -1,1 -2,1 -1,0 -2,-1 -1,-1 -1,-2 0,-1 1,-2 1,-1 2,-1',
    );
    const reaches = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 16, maxLength: 16 });
    fc.assert(
      fc.property(reaches, (all) =>
        expectCover(rays.flatMap(([x, y], at) => all[at].map((reach) => [x * reach, y * reach]))),
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('covers a saw of 50,000 corners', () => {
    const teeth = Array.from({ length: 50_000 }, (_, at) => [at, at % 2 ? 9 : 5]);
    expectCover([[49_999, 0], [0, 0], ...teeth]);
  });

  it('gives two triangles fewer than corners, whatever the corners are', () => {
    const value = fc.oneof(fc.nat(4), fc.double());
    fc.assert(
      fc.property(fc.array(fc.tuple(value, value), { minLength: 3 }), (ring) => void areasOf(ring)),
      { seed: 2, numRuns: 500 },
    );
    expect(triangulatePolygon([0, 0, 0], [0, 0])).toEqual([]);
  });
});
