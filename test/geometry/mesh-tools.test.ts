import fc from 'fast-check';
import {
  analyzeVertexCache,
  checkMesh,
  cleanMesh,
  computeBoundingSphere,
  createBox,
  createIcosphere,
  createPlane,
  createSphere,
  createTorus,
  deformMesh,
  findAdjacency,
  generateNormals,
  generateTangents,
  mergeMeshes,
  optimizeMesh,
  remapMesh,
  splitByMaterial,
  splitMesh,
  validateMesh,
  weldVertices,
  type MeshData,
  type RemappedMesh,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { at, expectNear, meshOf, randomNumbers } from './support.js';

fc.configureGlobal({ seed: 1 });

const quad = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
const pair = (z: number) => [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, z, 1, 1, z, 0, 1, z];
const apart = [0, 1, 2, 3, 4, 5];
const empty = meshOf({ position: [] }, []);
const vertexCount = (mesh: MeshData) => mesh.attributes.position.length / 3;

/** Few places and many faces, so every kind of flaw comes up. */
const tangles = fc
  .record({
    points: fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    }),
    faces: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat(2)), {
      maxLength: 40,
      size: 'max',
    }),
  })
  .map(({ points, faces }) => ({
    ...meshOf(
      { position: points.flat(), heat: points.map((_, vertex) => vertex % 2) },
      faces.flatMap((face) => face.slice(0, 3).map((vertex) => vertex % points.length)),
    ),
    faceMaterials: Uint32Array.from(faces, (face) => face[3]),
  }));

function shuffled(mesh: MeshData) {
  const { next } = randomNumbers();
  const keys = Array.from({ length: mesh.indices.length / 3 }, next);
  return remapMesh(mesh, { faceRemap: [...keys.keys()].sort((a, b) => keys[a] - keys[b]) }).mesh;
}

/** Every corner, and every vertex, has the values of the one that the remaps name. */
function expectFaithful(source: MeshData, { mesh, faceRemap, vertexRemap }: RemappedMesh) {
  checkMesh(mesh);
  const valuesOf = (of: MeshData, vertex: number) =>
    Object.values(of.attributes)
      .map((values = new Float32Array()) => at(values, vertex, values.length / vertexCount(of)))
      .join();
  const faceOf = (of: MeshData, face: number) =>
    [of.faceMaterials?.[face], at(of.indices, face).map((vertex) => valuesOf(of, vertex))].join();
  expect(faceRemap).toHaveLength(mesh.indices.length / 3);
  expect(Array.from(faceRemap, (_, face) => faceOf(mesh, face))).toEqual(
    Array.from(faceRemap, (old) => faceOf(source, old)),
  );
  expect(Array.from(vertexRemap, (_, vertex) => valuesOf(mesh, vertex))).toEqual(
    Array.from(vertexRemap, (old) => valuesOf(source, old)),
  );
}

function expectPartition(source: MeshData, pieces: readonly RemappedMesh[]) {
  for (const piece of pieces) expectFaithful(source, piece);
  const faces = pieces.flatMap(({ faceRemap }) => [...faceRemap]).sort((a, b) => a - b);
  expect(faces).toEqual([...Array(source.indices.length / 3).keys()]);
}

describe('findAdjacency', () => {
  const joined = [-1, -1, 1, 0, -1, -1];
  const none = Array(6).fill(-1);
  it.each([
    [quad, [0, 1, 2, 0, 2, 3], -1, joined],
    [quad, [0, 1, 2, 0, 3, 2], 0, none],
    [pair(0), apart, -1, none],
    [pair(0), apart, 0, joined],
    [pair(0.25), apart, 0.25, none],
    [pair(0.25), apart, 0.250001, joined],
    [pair(0), apart, 1e-320, joined],
  ])('agrees with D3DX on case %#', (position, indices, tolerance, expected) => {
    expect([...findAdjacency(meshOf({ position }, indices), { tolerance })]).toEqual(expected);
  });

  it('lets no degenerate face come between neighbours', () => {
    const adjacency = findAdjacency(meshOf({ position: quad }, [0, 1, 2, 0, 2, 2, 0, 2, 3]));
    expect([...adjacency]).toEqual([-1, -1, 2, -1, -1, -1, 0, -1, -1]);
  });
});

describe('weldVertices', () => {
  it('closes cracks, and keeps seams unless told otherwise', () => {
    const { next } = randomNumbers();
    const box = createBox();
    const position = box.attributes.position.map((value) => value + next() * 1e-4);
    const cracked = { ...box, attributes: { ...box.attributes, position } };
    expect(validateMesh(cracked).closed).toBe(false);
    const { mesh } = weldVertices(cracked, { tolerance: 1e-3 });
    expect([vertexCount(mesh), validateMesh(mesh).closed]).toEqual([24, true]);
    const countWith = (normal: number) =>
      vertexCount(weldVertices(mesh, { attributeTolerances: { normal, uv0: Infinity } }).mesh);
    expect([countWith(0.9), countWith(1)]).toEqual([24, 8]);
  });

  it('leaves no two vertices alike, and every face as it looked', () => {
    fc.assert(
      fc.property(tangles, (source) => {
        const welded = weldVertices(source);
        expectPartition(source, [welded]);
        const { position, heat = new Float32Array() } = welded.mesh.attributes;
        expect(
          new Set(Array.from(heat, (value, vertex) => `${value} ${at(position, vertex)}`)).size,
        ).toBe(heat.length);
      }),
    );
  });
});

describe('mergeMeshes and splitByMaterial', () => {
  it('undo each other, and fill in what a part lacks', () => {
    const bare = meshOf({ position: quad, color: Array(16).fill(0.5) }, [0, 1, 2, 0, 2, 3]);
    const merged = mergeMeshes([createBox(), empty, bare], { materials: [7, 1, 3] });
    expect([...merged.faceStarts, ...merged.vertexStarts]).toEqual([0, 12, 12, 14, 0, 24, 24, 28]);
    const subsets = splitByMaterial(merged.mesh);
    expectPartition(merged.mesh, subsets);
    expect(subsets.map(({ material }) => material)).toEqual([3, 7]);
    expect(subsets[0].mesh.attributes).toMatchObject(bare.attributes);
    expectNear(at(subsets[0].mesh.attributes.normal ?? [], 0), [0, 0, 1]);
    expect(new Set(subsets[1].mesh.attributes.color)).toEqual(new Set([1]));
  });

  it('give subsets that the other operations keep', () => {
    const { mesh } = mergeMeshes([createBox(), createTorus()]);
    expect(deformMesh(generateTangents(generateNormals(mesh))).faceMaterials).toEqual(
      mesh.faceMaterials,
    );
  });
});

describe('validateMesh and cleanMesh', () => {
  const position = [...quad, 0, 0, 1, -1, 0, 1, 2, 0, 0];
  it.each([
    ['degenerateFaces', [0, 1, 2, 1, 1, 2], [1], true],
    ['zeroAreaFaces', [0, 1, 6], [0], true],
    ['duplicateFaces', [0, 1, 2, 1, 2, 0], [1], false],
    ['duplicateFaces', [0, 1, 2, 2, 1, 0], [], true],
    ['openEdges', [0, 1, 2, 0, 2, 3], [0, 1, 4, 5], true],
    ['nonManifoldEdges', [0, 1, 2, 0, 2, 3, 0, 2, 4], [2], false],
    ['inconsistentEdges', [0, 1, 2, 0, 3, 2], [2], false],
    ['bowtieVertices', [0, 1, 2, 0, 4, 5], [0], false],
    ['unusedVertices', [0, 1, 2, 0, 2, 3], [4, 5, 6], true],
  ] as const)('lists the %s of %j', (list, indices, expected, manifold) => {
    const report = validateMesh(meshOf({ position }, [...indices]));
    expect([[...report[list]], report.manifold]).toEqual([expected, manifold]);
  });

  it('sees through UV seams', () => {
    for (const mesh of [createBox(), createSphere(), createTorus()]) {
      expect(validateMesh(mesh)).toMatchObject({ closed: true, manifold: true });
    }
  });

  it('removes what it says, and nothing else', () => {
    fc.assert(
      fc.property(tangles, (source) => {
        const cleaned = cleanMesh(source, { tolerance: -1 });
        expectFaithful(source, cleaned);
        const before = validateMesh(source, { tolerance: -1 });
        const after = validateMesh(cleaned.mesh, { tolerance: -1 });
        const dropped = before.degenerateFaces.length + before.duplicateFaces.length;
        expect(cleaned.faceRemap).toHaveLength(source.faceMaterials.length - dropped);
        const { degenerateFaces, duplicateFaces, bowtieVertices, unusedVertices } = after;
        expect([
          ...degenerateFaces,
          ...duplicateFaces,
          ...bowtieVertices,
          ...unusedVertices,
        ]).toEqual([]);
      }),
    );
  });

  it('turns the few faces to agree with the many', () => {
    const torus = createTorus();
    const indices = torus.indices.slice();
    for (let first = 0; first < indices.length; first += 15) {
      indices.subarray(first + 1, first + 3).reverse();
    }
    expectPartition(torus, [cleanMesh({ ...torus, indices }, { fixWinding: true })]);
  });
});

it('finds a sphere near the smallest', () => {
  const corner = meshOf({ position: [1, 0, 0, 0, 1, 0, 0, 0, 1, 99, 99, 99] }, [0, 1, 2]);
  const { center, radius } = computeBoundingSphere(corner, { transform: mat4.uniformScaling(2) });
  expect(radius / (2 * Math.sqrt(2 / 3))).toBeLessThan(1.02);
  for (const point of [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 2],
  ]) {
    expect(Math.hypot(...point.map((value, axis) => value - center[axis]))).toBeLessThan(
      radius + 1e-12,
    );
  }
});

describe('optimizeMesh', () => {
  it('counts misses as a queue would', () => {
    const mesh = meshOf({ position: quad }, [0, 1, 2, 0, 2, 3, 0, 2, 3]);
    expect(analyzeVertexCache(mesh, { cacheSize: 3 })).toEqual({ acmr: 5 / 3, atvr: 5 / 4 });
  });

  it('restores a shuffled mesh', async () => {
    const source = shuffled(createIcosphere({ subdivisions: 4 }));
    expect(analyzeVertexCache(source).acmr).toBeGreaterThan(2.9);
    expect(analyzeVertexCache((await optimizeMesh(source)).mesh).acmr).toBeLessThan(0.75);
  });

  it('keeps every face, with each material together', async () => {
    await fc.assert(
      fc.asyncProperty(tangles, async (source) => {
        const result = await optimizeMesh(source);
        expectPartition(source, [result]);
        expect(result.mesh.faceMaterials).toEqual(source.faceMaterials.slice().sort());
      }),
    );
  });
});

describe('splitMesh', () => {
  it('gives exactly the original faces, in pieces that fit', () => {
    fc.assert(
      fc.property(tangles, fc.integer({ min: 3, max: 20 }), (source, maxVertices) => {
        const pieces = splitMesh(source, { maxVertices });
        expectPartition(source, pieces);
        for (const { mesh } of pieces) expect(vertexCount(mesh)).toBeLessThanOrEqual(maxVertices);
      }),
    );
  });

  it('gives each piece its own adjacency', () => {
    for (const { mesh, adjacency } of splitMesh(createTorus(), { maxVertices: 100 })) {
      expect(adjacency).toEqual(findAdjacency(mesh));
    }
  });

  it('copies few vertices, whatever the order of the faces', () => {
    const grid = createPlane({ widthSegments: 150, depthSegments: 150 });
    // Cutting in order copies a row of 151 for each 1,000, and most of a shuffled mesh five times.
    for (const source of [grid, shuffled(grid)]) {
      const total = splitMesh(source, { maxVertices: 1000 }).reduce(
        (sum, { mesh }) => sum + vertexCount(mesh),
        0,
      );
      expect(total / vertexCount(grid)).toBeLessThan(1.1);
    }
  });

  it('narrows the indices, and splits lines too', () => {
    const indices = Uint32Array.from({ length: 140_000 }, (_, corner) => (corner + 1) >> 1);
    const position = Float32Array.from({ length: 210_003 }, (_, index) => index);
    const pieces = splitMesh({ attributes: { position }, indices, topology: 'lines' });
    expect(
      pieces.map(({ mesh }) => [mesh.indices.constructor, mesh.topology, vertexCount(mesh)]),
    ).toEqual([
      [Uint16Array, 'lines', 65_535],
      [Uint16Array, 'lines', 4467],
    ]);
  });
});

it('takes an empty mesh', async () => {
  const results = [
    weldVertices(empty),
    cleanMesh(empty),
    remapMesh(empty),
    mergeMeshes([]),
    await optimizeMesh(empty),
  ];
  for (const result of results) expectPartition(empty, [result]);
  expect([splitMesh(empty), splitByMaterial(empty)]).toEqual([[], []]);
  expect(computeBoundingSphere(empty).radius).toBe(0);
});

it.each<[() => unknown, RegExp]>([
  [() => weldVertices(meshOf({ position: [0, NaN, 0] }, [])), /vertex 0 holds NaN/],
  [() => splitMesh(meshOf({ position: quad }, [0, 1, 4])), /indices\[2\] is 4/],
  [() => splitMesh(createBox(), { maxVertices: 2 }), /maxVertices must be .*3 or more, not 2/],
  [() => splitMesh(createBox(), { adjacency: Array(36).fill(12) }), /adjacency\[0\]/],
  [() => findAdjacency(createBox(), { tolerance: NaN }), /tolerance must be/],
  [() => weldVertices(createBox(), { attributeTolerances: { normals: 1 } }), /"normals"/],
  [() => remapMesh(createBox(), { faceRemap: [0, 12] }), /faceRemap\[1\]/],
  [() => remapMesh(createBox(), { vertexRemap: [0, 1] }), /leaves out vertex/],
  [() => checkMesh({ ...createBox(), faceMaterials: new Uint32Array(3) }), /Uint32Array of 12/],
])('says what is wrong in case %#', (run, message) => expect(run).toThrow(message));
