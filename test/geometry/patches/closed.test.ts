import fc from 'fast-check';
import {
  checkMesh,
  createBox,
  createCone,
  createCylinder,
  createDisplacement,
  createIcosphere,
  createNPatches,
  createPatchGrid,
  createRectPatches,
  createSphere,
  createTrianglePatches,
  tessellate,
  tessellationSize,
  Tessellator,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { inOrder, mix, openEdges, ring, scattered, vectorOf } from './support.js';

fc.configureGlobal({ seed: 1 });

const wrapped = (basis, degree, size) =>
  createPatchGrid(ring(size, size), { basis, degree, columns: size, wrapU: true, wrapV: true });

/** Patches of a ring, each listed from another of its corners. */
function turnedPatches(basis, degree) {
  const order = degree + 1;
  const indices = inOrder(16 * order ** 2).map((at) => {
    const patch = Math.floor(at / order ** 2);
    let [row, column] = [Math.floor(at / order) % order, at % order];
    for (let turn = 0; turn < patch % 3; turn++) [row, column] = [column, degree - row];
    return (((patch >> 2) + row) % 4) * 4 + ((patch + column) % 4);
  });
  return createRectPatches({ ...ring(4, 4), indices }, { basis, degree });
}

function bulgingTetrahedron(degree) {
  const corners = [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ];
  const points: number[] = [];
  for (const face of [
    [0, 1, 2],
    [0, 3, 1],
    [0, 2, 3],
    [1, 3, 2],
  ]) {
    for (let row = 0; row <= degree; row++) {
      for (let column = 0; column <= row; column++) {
        const point = mix(
          face.map((corner) => corners[corner]),
          [degree - row, row - column, column],
        );
        points.push(...point.map((value) => value / Math.hypot(...point)));
      }
    }
  }
  const attributes = { position: Float32Array.from(points) };
  return createTrianglePatches({ attributes, indices: inOrder(points.length / 3) }, { degree });
}

function spindle() {
  const { position } = ring(6, 4).attributes;
  for (let column = 0; column < 6; column++) {
    position.set([0, 1, 0], column * 3);
    position.set([0, -1, 0], (18 + column) * 3);
  }
  return createPatchGrid({ attributes: { position } }, { columns: 6, wrapU: true });
}

function boxWithWildNormals() {
  const box = createBox();
  return createNPatches({ ...box, attributes: { ...box.attributes, normal: scattered(72) } });
}

const SURFACES = {
  ...Object.fromEntries(
    [1, 2, 3, 5].flatMap((degree) => [
      [`a Bézier ring of degree ${degree}`, () => wrapped('bezier', degree, degree * 3)],
      [`a B-spline ring of degree ${degree}`, () => wrapped('b-spline', degree, 3)],
      [`Bézier triangles of degree ${degree}`, () => bulgingTetrahedron(degree)],
    ]),
  ),
  'a Catmull-Rom ring': () => wrapped('catmull-rom', 3, 3),
  'B-spline patches that are turned every way': () => turnedPatches('b-spline', 3),
  'Catmull-Rom patches that are turned every way': () => turnedPatches('catmull-rom', 3),
  'Bézier patches with poles': spindle,
  'an N-patch sphere with a UV seam': () => createNPatches(createSphere({ segments: 4, rings: 3 })),
  'an N-patch icosahedron': () => createNPatches(createIcosphere({ subdivisions: 0 })),
  'an N-patch cylinder with creases': () => createNPatches(createCylinder({ segments: 4 })),
  'an N-patch cone': () => createNPatches(createCone({ segments: 5 }), { normals: 'linear' }),
  'an N-patch box whose normals all disagree': boxWithWildNormals,
};

const slope = fc.double({ min: -16, max: 16, noNaN: true });
const level = fc.integer({ min: 1, max: 32 });
const details = fc
  .tuple(fc.tuple(slope, slope, slope, slope), fc.integer({ min: 1, max: 4 }), level)
  .map(([vector, a, b]) => ({ vector, minLevel: Math.min(a, b), maxLevel: Math.max(a, b) }));
const rough = createDisplacement(
  { width: 8, height: 8, data: scattered(256) },
  { scale: 0.1, address: 'clamp' },
);

describe('a closed surface', () => {
  it.each(Object.keys(SURFACES))('stays closed under any levels and displacement: %s', (name) => {
    const patches = SURFACES[name]();
    const property = fc.property(details, fc.boolean(), (detail, displaced) => {
      const { mesh } = tessellate(patches, {
        ...detail,
        displacement: displaced ? rough : undefined,
      });
      checkMesh(mesh);
      expect(openEdges(mesh)).toBe(0);
      // An array that was too long would end in zeros, and one too short would leave a hole.
      expect(new Set(mesh.indices.subarray(-3)).size).toBe(3);
      expect(new Set(mesh.indices).size).toBe(tessellationSize(patches, detail).vertexCount);
    });
    fc.assert(property, { numRuns: 12 });
  });
});

describe('adaptive levels', () => {
  const square = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1);
  const flat = {
    rectangle: createRectPatches(
      { attributes: { position: square }, indices: inOrder(4) },
      { degree: 1 },
    ),
    triangle: createTrianglePatches(
      { attributes: { position: square }, indices: Uint16Array.of(0, 2, 1) },
      { degree: 1 },
    ),
  };

  it.each([
    ['rectangle', 1],
    ['triangle', 0.5],
  ])('cover a %s once, with no sliver or fold', (name, area) => {
    const wide = fc.integer({ min: -40, max: 40 });
    const property = fc.property(wide, wide, wide, (x, z, w) => {
      const { attributes, indices } = tessellate(flat[name], { vector: [x, 0, z, w] }).mesh;
      const areas = Array.from({ length: indices.length / 3 }, (_, face) => {
        const [a, b, c] = vectorOf(indices, face).map((vertex) =>
          vectorOf(attributes.position, vertex),
        );
        return ((b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2])) / 2;
      });
      expect(Math.min(...areas)).toBeGreaterThan(0.49 / 32 ** 2);
      expect(areas.reduce((sum, each) => sum + each)).toBeCloseTo(area, 5);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('put each edge at the mean of its ends, within the limits', () => {
    // The corners ask for −2, 8, 4 and 14.
    const { mesh } = tessellate(flat.rectangle, {
      vector: [10, 99, 6, -2],
      minLevel: 2,
      maxLevel: 10,
    });
    const segments = (axis, value) =>
      mesh.attributes.position.filter((each, at) => at % 3 === axis && each === value).length - 1;
    expect([segments(0, 0), segments(2, 0), segments(2, 1), segments(0, 1)]).toEqual([2, 3, 9, 10]);
  });

  it('give the same in a Tessellator, whatever it held before, and never pass the worst case', () => {
    const patches = createNPatches({ ...createBox(), faceMaterials: inOrder(12) });
    const tessellator = new Tessellator(patches, { maxLevel: 6, displacement: rough });
    expect(tessellationSize(patches, { maxLevel: 6 })).toEqual({
      faceCount: 12 * 36,
      vertexCount: 6 * 49,
    });
    const property = fc.property(details, ({ vector }) => {
      tessellator.update({ vector });
      const fresh = tessellate(patches, { vector, maxLevel: 6, displacement: rough });
      expect(tessellator.trimmed()).toEqual(fresh.mesh);
      expect(tessellator.trimmed()).toBe(tessellator.trimmed());
      expect(tessellator.mesh.indices.subarray(tessellator.faceCount * 3).some(Boolean)).toBe(
        false,
      );
      expect(tessellator.update({ vector })).toBe(false);
    });
    fc.assert(property, { numRuns: 20 });
  });
});
