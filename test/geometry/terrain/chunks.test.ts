import {
  buildBvh,
  createChunkMesh,
  deformMesh,
  HeightField,
  intersectMesh,
  TerrainChunks,
} from 'mortise/geometry';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { hills, openEdges, planArea, seeded, trianglesOf } from './support.js';

const morphed = (chunk, morphWeights = chunk.morphWeights) =>
  deformMesh(createChunkMesh(chunk, { morph: true }), { morphWeights });

function heightsOf(mesh) {
  const bvh = buildBvh(mesh);
  return (x, z) => 99 - intersectMesh({ origin: [x, 99, z], direction: [0, -1, 0] }, bvh).distance;
}

it.each([
  [2, 2, 2],
  [33, 33, 2],
  [32, 32, 4],
  [34, 19, 4],
  [70, 2, 4],
  [5, 47, 2],
  [44, 39, 8],
])(
  'covers %i × %i samples once, in chunks of %i, with no open edge',
  (columns, rows, chunkSize) => {
    const field = hills(columns, rows, { width: 31.7 });
    const chunks = new TerrainChunks(field, { chunkSize });
    const random = seeded(3);
    for (let round = 0; round < 20; round++) {
      const eye = field.bounds.max.map((most) => (random() - 0.5) * 3 * most);
      const focal = 2 ** (random() * 5);
      const byCamera = ({ bounds: { min, max }, error }) =>
        (error * focal) /
        Math.hypot(...eye.map((at, n) => Math.max(min[n] - at, at - max[n], 0.1)));
      const judge = round % 2 ? byCamera : () => random() * 2.2;
      const chosen = chunks.select((chunk, verdict) => (verdict.excess = judge(chunk)));
      const triangles = chosen.flatMap((chunk) => trianglesOf(morphed(chunk)));
      const areas = triangles.map(planArea);
      expect(openEdges(triangles, field)).toEqual([]);
      expect(Math.min(...areas)).toBeGreaterThan(0);
      const [x, , z] = field.bounds.max;
      expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(8 * x * z, 6);
      if (judge === byCamera) expect(Math.max(...chosen.map(byCamera))).toBeLessThanOrEqual(1);
    }
  },
);

it('would crack without its stitches', () => {
  const field = hills(33, 33);
  const chosen = new TerrainChunks(field, { chunkSize: 4 }).select(
    ({ column, row }, verdict) => (verdict.excess = column + row === 0 ? 9 : 0),
  );
  const triangles = chosen.flatMap((chunk) => trianglesOf(createChunkMesh(chunk, { stitches: 0 })));
  expect(openEdges(triangles, field).length).toBeGreaterThan(10);
});

it.each([
  [9, 9],
  [7, 5],
  [4, 8],
])("gives each level's true error on %i × %i samples", (columns, rows) => {
  const field = hills(columns, rows, {}, 6);
  const chunks = new TerrainChunks(field, { chunkSize: 2 });
  for (let level = 0; level < chunks.levels; level++) {
    for (let at = 0; at < 4; at++) {
      const chunk = chunks.at(level, at & 1, at >> 1);
      if (!chunk) continue;
      const { min, max } = chunk.bounds;
      const coarse = heightsOf(createChunkMesh(chunk));
      let worst = 0;
      // Edges cross at halves, thirds and quarters of a cell.
      for (let x = min[0] * 12; x <= max[0] * 12; x++) {
        for (let z = min[2] * 12; z <= max[2] * 12; z++) {
          worst = Math.max(
            worst,
            Math.abs(coarse(x / 12, z / 12) - field.heightAt(x / 12, z / 12)),
          );
        }
      }
      expect(chunk.error).toBeCloseTo(worst, 9);
      expect(chunk.leastError).toBeLessThanOrEqual(chunk.error);
    }
  }
});

it("has its parent's shape when it has just been split, and its own soon after", () => {
  const chunks = new TerrainChunks(hills(15, 12), { chunkSize: 8 });
  const parent = heightsOf(createChunkMesh(chunks.at(1, 0, 0)));
  const children = chunks.select((_, verdict) => (verdict.excess = 1 + 1e-9));
  expect(children).toHaveLength(4);
  for (const [x, y, z] of children.flatMap((chunk) => trianglesOf(morphed(chunk))).flat()) {
    expect(y).toBeCloseTo(parent(x, z), 5);
  }
  const later = chunks.select((_, verdict) => (verdict.excess = 1.5));
  expect(later.flatMap(({ morphWeights }) => [...morphWeights])).toEqual(Array(20).fill(0));
});

it('gives a slope its normal, and UVs that span the field', () => {
  const heights = Array.from({ length: 35 }, (_, at) => (at % 7) * 2 - Math.floor(at / 7) * 2);
  const field = new HeightField({ columns: 7, rows: 5, heights });
  const mesh = createChunkMesh(new TerrainChunks(field, { chunkSize: 2 }).at(2, 0, 0));
  const { position, normal, uv0 } = mesh.attributes;
  for (let at = 0; at < position.length / 3; at++) {
    [-2, 1, 2].forEach((part, axis) => expect(normal[at * 3 + axis]).toBeCloseTo(part / 3, 6));
    expect(uv0[at * 2]).toBeCloseTo(position[at * 3] / 6 + 0.5, 6);
    expect(uv0[at * 2 + 1]).toBeCloseTo(position[at * 3 + 2] / 4 + 0.5, 6);
  }
});

it('refuses a level or a size that is out of range', () => {
  const field = hills(9, 9);
  expect(() => new TerrainChunks(field).at(1, 0, 0)).toThrow(failure('invalid-argument', 'level'));
  expect(() => new TerrainChunks(field, { chunkSize: 12 })).toThrow(
    failure('invalid-argument', 'power of two'),
  );
});
