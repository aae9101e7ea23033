import {
  createChunkMesh,
  createHeightFieldHit,
  HeightField,
  intersectHeightField,
  TerrainChunks,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { cross, dot, subtract } from '../../../src/math/vector.js';
import { failure } from '../../support/errors.js';
import { hills, seeded, trianglesOf } from './support.js';

const finest = (field) =>
  trianglesOf(createChunkMesh(new TerrainChunks(field, { chunkSize: 128 }).at(0, 0, 0)));

/** Möller and Trumbore's test, on every triangle. */
function bruteForce(origin, direction, triangles) {
  let nearest;
  for (const [a, b, c] of triangles) {
    const [ab, ac, from] = [subtract(b, a), subtract(c, a), subtract(origin, a)];
    const [p, q] = [cross(direction, ac), cross(from, ab)];
    const size = dot(ab, p);
    const [u, v, distance] = [dot(from, p) / size, dot(direction, q) / size, dot(ac, q) / size];
    const inside = u >= -1e-12 && v >= -1e-12 && u + v <= 1 + 1e-12 && distance >= 0;
    if (inside && !(nearest?.distance < distance)) nearest = { distance, frontFace: size > 0 };
  }
  return nearest;
}

describe('a height field', () => {
  it('reads a channel at full precision, and is centred', () => {
    const data = Uint16Array.from({ length: 24 }, (_, at) => (at % 4 === 1 ? 30_000 + at : 7));
    const options = { channel: 'green', heightScale: 65_535, width: 10 } as const;
    const field = new HeightField({ width: 3, height: 2, data }, options);
    expect([...field.heights]).toEqual([30_001, 30_005, 30_009, 30_013, 30_017, 30_021]);
    expect(field.bounds).toEqual({ min: [-5, 30_001, -2.5], max: [5, 30_021, 2.5] });
    expect(field.heightAt(5, -2.5)).toBe(30_009);
    expect([field.heightAt(5.01, 0), field.normalAt(0, NaN)]).toEqual([undefined, undefined]);
  });

  it('has the heights and normals of its finest triangles', () => {
    const field = hills(14, 9, { width: 10.1, depth: 33.3 });
    const random = seeded(1);
    for (const corners of finest(field)) {
      const weights = [random() + 0.01, random() + 0.01, random() + 0.01];
      const total = weights[0] + weights[1] + weights[2];
      const [x, y, z] = [0, 1, 2].map(
        (axis) => corners.reduce((sum, corner, at) => sum + corner[axis] * weights[at], 0) / total,
      );
      const [a, b, c] = corners;
      const normal = cross(subtract(b, a), subtract(c, a));
      expect(field.heightAt(x, z)).toBeCloseTo(y, 11);
      expect(field.heightAt(a[0], a[2])).toBe(a[1]);
      expect(dot(field.normalAt(x, z), normal) / Math.hypot(...normal)).toBeCloseTo(1, 12);
    }
  });

  const square = { columns: 2, rows: 2, heights: [0, 0, 0, 0] };
  it.each([
    [{ ...square, heights: [0, 0, NaN, 0] }, {}, 'height at (0, 1)'],
    [{ ...square, heights: [0] }, {}, '2 × 2'],
    [{ ...square, rows: 1 }, {}, 'rows'],
    [[1, 2, 3, 4], {}, 'columns, rows, heights'],
    [square, { width: 0 }, 'width'],
    [square, { depth: -1 }, 'depth'],
    [square, { heightScale: NaN }, 'heightScale'],
  ])('refuses %j with %j', (source: never, options, text) => {
    expect(() => new HeightField(source, options)).toThrow(failure('invalid-argument', text));
  });
});

describe('a ray', () => {
  const field = hills(19, 12, { width: 20.7, depth: 9.1 });
  const triangles = finest(field);
  const random = seeded(2);
  const spread = (size) => (random() - 0.5) * size;
  const vertex = () => triangles[Math.floor(random() * triangles.length)][0];
  const kinds = {
    'from anywhere': () => [[40, 30, 20].map(spread), [1, 1, 1].map(spread)],
    'from below': () => [
      [spread(20), -9, spread(9)],
      [spread(1), 1, spread(1)],
    ],
    'that grazes': () => [
      [-30, spread(9), spread(9)],
      [1, random() < 0.5 ? 0 : spread(0.01), spread(0.1)],
    ],
    'straight down a column': () => [
      [vertex()[0], 9, spread(10)],
      [0, -2, 0],
    ],
    'along a row': () => [
      [spread(30), spread(12), vertex()[2]],
      [spread(1), spread(1), 0],
    ],
  };

  it.each(Object.keys(kinds))('%s meets what brute force meets', (kind) => {
    let hits = 0;
    for (let count = 0; count < 400; count++) {
      const [origin, direction] = kinds[kind]();
      const expected = bruteForce(origin, direction, triangles);
      const hit = intersectHeightField({ origin, direction }, field);
      expect(hit?.frontFace).toBe(expected?.frontFace);
      if (!hit) continue;
      hits++;
      expect(hit.distance).toBeCloseTo(expected.distance, 8);
      expect(field.heightAt(hit.point[0], hit.point[2])).toBeCloseTo(hit.point[1], 8);
      if (kind !== 'from below') continue;
      expect(dot(hit.normal, field.normalAt(hit.point[0], hit.point[2]))).toBeCloseTo(1, 12);
    }
    expect(hits).toBeGreaterThan(15);
  });

  it('never slips through a vertex or an edge', () => {
    const out = createHeightFieldHit();
    const inner = ([x, , z]) => Math.abs(x) < 10 && Math.abs(z) < 4.5;
    for (const [a, b] of triangles.filter((corners) => corners.every(inner))) {
      for (const share of [0, 0, 0.5, random()]) {
        const direction = [spread(0.1), random() < 0.5 ? -1 : 1, spread(0.1)];
        const origin = a.map((from, at) => from + (b[at] - from) * share - direction[at] * 1e3);
        expect(intersectHeightField({ origin, direction }, field, out)).toBe(out);
        expect(out.distance).toBeCloseTo(1e3, 6);
      }
    }
  });

  it('keeps to its limits, and misses if it is no ray', () => {
    const up = { origin: [0, -50, 0], direction: [0, 1, 0] };
    expect(intersectHeightField(up, field)).toBeDefined();
    for (const change of [
      ...[{ maxDistance: 40 }, { minDistance: 60 }, { skipBackFaces: true }],
      ...[{ direction: [0, 0, 0] }, { direction: [NaN, 1, 0] }, { origin: [0, -Infinity, 0] }],
    ]) {
      expect(intersectHeightField({ ...up, ...change }, field)).toBeUndefined();
    }
  });
});
