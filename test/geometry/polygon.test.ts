import fc from 'fast-check';
import { Polygon } from 'mortise';
import { expect, it } from 'vitest';
import { failure } from '../support/errors.js';

const areaOf = (ring) =>
  ring.reduce(
    (sum, x, at) => (at % 2 ? sum : sum + x * (ring[(at + 3) % ring.length] - ring.at(at - 1))),
    0,
  ) / 2;
const star = (radii, x, y, way) =>
  radii.flatMap((radius, at) => {
    const angle = (way * at * 2 * Math.PI) / radii.length;
    return [x + Math.cos(angle) * radius, y + Math.sin(angle) * radius];
  });
const radii = (min, max, minLength) =>
  fc.array(fc.integer({ min, max }), { minLength, maxLength: 30 });
const way = fc.constantFrom(1, -1);

it('is cut into clockwise triangles with the area of its outline less its holes', () => {
  const holes = fc.array(fc.tuple(radii(2, 9, 3), way), { maxLength: 9 });
  const property = fc.property(radii(50, 120, 8), way, holes, (outer, outerWay, inner) => {
    const outline = star(outer, 0, 0, outerWay);
    const rings = inner.map(([sizes, turn], at) =>
      star(sizes, (at % 3) * 20 - 20, Math.floor(at / 3) * 20 - 20, turn),
    );
    const { points, triangles } = new Polygon(outline, rings);
    const areas = Array.from({ length: triangles.length / 3 }, (_, at) =>
      areaOf(
        [...triangles.subarray(at * 3, at * 3 + 3)].flatMap((point) => [
          points[point * 2],
          points[point * 2 + 1],
        ]),
      ),
    );
    expect(Math.min(...areas)).toBeGreaterThan(-1e-6);
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(
      rings.reduce((sum, ring) => sum - Math.abs(areaOf(ring)), Math.abs(areaOf(outline))),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

it('says what is wrong with a ring', () => {
  const square = [0, 0, 9, 0, 9, 9, 0, 9];
  expect(() => new Polygon([0, 0, 1, 1])).toThrow(failure('invalid-argument', '4 numbers'));
  expect(() => new Polygon(square, [[1, 1, 2, NaN, 3, 1]])).toThrow(
    failure('invalid-argument', 'Hole 0 of a polygon, at 3'),
  );
  expect(() => new Polygon([0, 0, 100, 100, 100, 0, 0, 100])).toThrow(
    failure('invalid-argument', '(50, 50)'),
  );
  expect(() => new Polygon(square, [[1, 1, 12, 1, 1, 3]])).toThrow(
    failure('invalid-argument', 'cross'),
  );
  for (const x of [-20, 20]) {
    expect(() => new Polygon(square, [[x, 1, x + 2, 1, x, 3]])).toThrow(
      failure('invalid-argument', 'inside'),
    );
  }
});
