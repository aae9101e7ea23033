import {
  blendGeomorph,
  createBox,
  createCone,
  createGeomorph,
  createIcosphere,
  createPlane,
  createProgressiveMesh,
  createSphere,
  createTorus,
  deformMesh,
  generateNormals,
  simplifyMesh,
  type AttributeWeights,
  type MeshData,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import {
  bare,
  faceCountOf,
  facesOf,
  normalOf,
  roughen,
  soupOf,
  topologyOf,
  valuesAt,
  vertexCountOf,
} from './support.js';
import { surfaceDistance } from './surface-distance.js';

const ball = bare(createIcosphere({ subdivisions: 2 }));
const sheet = bare(createPlane({ width: 2, depth: 2, widthSegments: 16, depthSegments: 16 }));

function perVertex<T>(mesh: MeshData, valueAt: (position: number[]) => T): T[] {
  return Array.from({ length: vertexCountOf(mesh) }, (_, vertex) =>
    valueAt(valuesAt(mesh, 'position', vertex)),
  );
}

function withAttribute(mesh: MeshData, name: string, valueAt: (position: number[]) => number[]) {
  const values = new Float32Array(perVertex(mesh, valueAt).flat());
  return { ...mesh, attributes: { ...mesh.attributes, [name]: values } };
}

const shareOnRight = (mesh: MeshData) =>
  perVertex(mesh, ([x]) => x > 0).filter(Boolean).length / vertexCountOf(mesh);

function areaOf(mesh: MeshData, material?: number): number {
  return facesOf(mesh)
    .map((_, face) => (mesh.faceMaterials?.[face] === material ? normalOf(mesh, face).length() : 0))
    .reduce((sum, twice) => sum + twice / 2, 0);
}

describe('a progressive mesh', () => {
  it('gives 4 faces when asked for 5, and clamps to its range', () => {
    const progressive = createProgressiveMesh(sheet);
    const counts = [1e9, 0].map(
      (faces) => (progressive.setFaceCount(faces), progressive.faceCount),
    );
    expect(counts).toEqual([512, 1]);
    const position = Float32Array.of(1, 0, 0, -1, 0, 2, -1, 0, -2, 0, 0.3, 0, 0, -2, 0);
    const indices = Uint16Array.of(0, 3, 1, 1, 3, 2, 2, 3, 0, 1, 4, 0, 2, 4, 1, 0, 4, 2);
    const bipyramid = createProgressiveMesh({ attributes: { position }, indices });
    bipyramid.setFaceCount(5);
    expect(bipyramid).toMatchObject({ faceCount: 4, vertexCount: 4, minFaces: 4, maxFaces: 6 });
  });

  it('keeps to a minimum in faces or vertices', () => {
    expect(createProgressiveMesh(ball, { minFaces: 100 }).minFaces).toBe(100);
    expect(createProgressiveMesh(ball, { minFaces: 101 }).minFaces).toBe(102);
    expect(createProgressiveMesh(ball, { minFaces: 1e6 }).minFaces).toBe(320);
    expect(createProgressiveMesh(ball, { minVertices: 30 }).minVertices).toBe(30);
  });

  it('simplifies a soup, and a flat-shaded mesh, as one surface', () => {
    for (const source of [soupOf(ball), generateNormals(ball, { creaseAngle: 0 })]) {
      const { mesh } = simplifyMesh(source, { faces: 40 });
      expect(faceCountOf(mesh)).toBe(40);
      expect(surfaceDistance(ball, mesh, 500).max).toBeLessThan(0.12);
    }
    expect(vertexCountOf(simplifyMesh(soupOf(ball), { faces: 40 }).mesh)).toBe(22);
  });

  it('keeps the hard edges of a box', () => {
    const box = generateNormals(bare(createBox()), { creaseAngle: 0 });
    expect(createProgressiveMesh(box).minFaces).toBe(12);
  });

  it('thins a plane for nothing, and keeps the borders of its materials where they are', () => {
    const faceMaterials = Uint32Array.from(facesOf(sheet), (face) =>
      Number(face.every((vertex) => valuesAt(sheet, 'position', vertex)[0] >= 0.5)),
    );
    const { mesh, error } = simplifyMesh({ ...sheet, faceMaterials }, { faces: 4 });
    expect(faceCountOf(mesh)).toBe(4);
    expect(error).toBeLessThan(1e-6);
    expect([areaOf(mesh, 0), areaOf(mesh, 1)]).toEqual([3, 1]);
  });

  it('has an error near the measured distance, in the units of the mesh', () => {
    const torus = bare(createTorus({ radius: 100, tubeRadius: 30 }));
    const progressive = createProgressiveMesh(torus, { attributeWeights: { position: 50 } });
    for (const faces of [400, 200, 100]) {
      const { max } = surfaceDistance(torus, progressive.toMesh({ faces }).mesh, 2000);
      const error = progressive.errorAt({ faces });
      expect(error / max).toBeGreaterThan(0.75);
      expect(error / max).toBeLessThan(2);
      const fewest = progressive.facesForError(error);
      expect(progressive.errorAt({ faces: fewest })).toBe(error);
      expect(progressive.errorAt({ faces: fewest - 1 })).toBeGreaterThan(error);
    }
  });

  it('trims to a range, with the same details and remaps to the source', () => {
    const progressive = createProgressiveMesh(createSphere());
    progressive.setFaceCount(150);
    const trimmed = progressive.trimByFaces({ min: 99, max: 201 });
    expect(trimmed).toMatchObject({ minFaces: 100, maxFaces: 200, faceCount: 150 });
    expect(trimmed.indices).toHaveLength(600);
    expect(trimmed.faceRemap.toSorted()).toEqual(progressive.toMesh({ faces: 200 }).faceRemap);
    for (const faces of [100, 150, 200]) {
      expect(trimmed.toMesh({ faces })).toEqual(progressive.toMesh({ faces }));
      expect(trimmed.errorAt({ faces })).toBe(progressive.errorAt({ faces }));
    }
    expect(createProgressiveMesh(ball).trimByVertices({ min: 20, max: 50 })).toMatchObject({
      minVertices: 20,
      maxVertices: 50,
      vertexCount: 50,
    });
  });

  it('copes with no faces, a fin on an edge, and a hub of many faces', () => {
    const empty = { attributes: { position: new Float32Array() }, indices: new Uint16Array() };
    expect(simplifyMesh(empty, { faces: 0 }).mesh).toEqual(empty);
    const [a, b] = ball.indices;
    const position = Float32Array.of(...ball.attributes.position, 3, 3, 3);
    const indices = Uint16Array.of(...ball.indices, a, b, vertexCountOf(ball));
    const vertexWeights = [...perVertex(ball, () => 1), Infinity];
    const finned = simplifyMesh(
      { attributes: { position }, indices },
      { faces: 41, vertexWeights },
    );
    expect(finned.faceRemap.indexOf(320)).toBe(40);
    const body = { ...finned.mesh, indices: finned.mesh.indices.subarray(0, -3) };
    expect(topologyOf(body)).toEqual({ faults: 0, openEdges: 0, euler: 2 });
    const { mesh } = simplifyMesh(bare(createCone({ segments: 3000 })), { faces: 20 });
    expect(faceCountOf(mesh)).toBe(20);
  });
});

describe('weights', () => {
  const ripple = ([x, , z]: number[]) => (x > 0 ? Math.sin(x * 9) * Math.cos(z * 7) : 0);
  const cases: [string, number, AttributeWeights][] = [
    ['normal', 3, { normal: 1 }],
    ['color', 4, { diffuse: 1 }],
    ['specular', 3, { specular: 1 }],
    ['uv0', 2, { uv: 1 }],
    ['uv1', 2, { uv: [0, 1] }],
    ['tangent', 4, { tangent: 1 }],
    ['binormal', 3, { binormal: 1 }],
  ];

  it.each(cases)('keep vertices where %s varies', (name, size, weights) => {
    const source = withAttribute(sheet, name, (at) => [ripple(at), 1, 0, 1].slice(0, size));
    const share = (attributeWeights: AttributeWeights) =>
      shareOnRight(simplifyMesh(source, { faces: 150, attributeWeights }).mesh);
    expect(share(weights)).toBeGreaterThan(0.75);
    expect(share({ normal: 0, uv: name === 'uv1' ? [1] : 0 })).toBeLessThan(0.6);
  });

  it('weigh the binormal that a normal and tangent imply', () => {
    const upright = withAttribute(sheet, 'normal', () => [0, 1, 0]);
    const source = withAttribute(upright, 'tangent', (at) => [1, 0, ripple(at), 1]);
    const { mesh } = simplifyMesh(source, { faces: 150, attributeWeights: { binormal: 1 } });
    expect(shareOnRight(mesh)).toBeGreaterThan(0.75);
  });

  it('may be one set for each vertex', () => {
    const attributeWeights = perVertex(ball, ([x]) => ({ position: x > 0 ? 100 : 1 }));
    const { mesh } = simplifyMesh(ball, { faces: 160, attributeWeights });
    expect(shareOnRight(mesh)).toBeGreaterThan(0.7);
  });

  it('keep an outline by the boundary weight', () => {
    const source = roughen(sheet, 0.02, 1);
    const outline = (boundary: number) =>
      topologyOf(simplifyMesh(source, { faces: 150, attributeWeights: { boundary } }).mesh)
        .openEdges;
    expect(outline(1e6)).toBeGreaterThan(60);
    expect(outline(0)).toBeLessThan(40);
  });

  it('keep heavy vertices longer, even on a plane, and infinite ones for ever', () => {
    const weigh = (weight: number) => perVertex(sheet, ([x]) => (x > 0 ? weight : 1));
    const heavy = simplifyMesh(sheet, { faces: 200, vertexWeights: weigh(1000) });
    expect(shareOnRight(heavy.mesh)).toBeGreaterThan(0.75);
    const pinned = simplifyMesh(sheet, { faces: 0, vertexWeights: weigh(Infinity) });
    expect(perVertex(pinned.mesh, ([x]) => x > 0).filter(Boolean)).toHaveLength(8 * 17);
  });
});

describe('a geomorph', () => {
  const details = { fine: { faces: 200 }, coarse: { faces: 60 } };

  it('has a morph target, after the mesh’s own, that reaches the ancestors', () => {
    const source = withAttribute(createSphere(), 'morph0Position', () => [1, 0, 0]);
    const progressive = createProgressiveMesh(source);
    const { mesh, morphTarget } = createGeomorph(progressive, details);
    expect(morphTarget).toBe(1);
    const morphed = deformMesh(mesh, { morphWeights: [0, 1] });
    const coarse = progressive.toMesh(details.coarse).mesh;
    progressive.vertexHistory(details.fine, details.coarse).forEach((ancestor, vertex) => {
      for (const name of ['position', 'normal']) {
        const expected = valuesAt(coarse, name, ancestor).map((value) => expect.closeTo(value, 5));
        expect(valuesAt(morphed, name, vertex)).toEqual(expected);
      }
    });
  });

  it('blends skin weights joint by joint, and keeps normals of length 1', () => {
    const jointed = withAttribute(createSphere(), 'joints', ([x]) => [x > 0 ? 7 : 3, 0, 0, 0]);
    const source = withAttribute(jointed, 'weights', () => [1, 0, 0, 0]);
    const geomorph = createGeomorph(createProgressiveMesh(source), details);
    const blended = { ...geomorph.mesh, attributes: blendGeomorph(geomorph, 0.75) };
    const skins = new Set<string>();
    for (let vertex = 0; vertex < vertexCountOf(blended); vertex++) {
      skins.add(`${valuesAt(blended, 'joints', vertex)} ${valuesAt(blended, 'weights', vertex)}`);
      expect(Math.hypot(...valuesAt(blended, 'normal', vertex))).toBeCloseTo(1, 5);
    }
    const pure = ['3,0,0,0 1,0,0,0', '7,0,0,0 1,0,0,0'];
    const mixed = ['3,7,0,0 0.75,0.25,0,0', '7,3,0,0 0.75,0.25,0,0'];
    expect([...pure, ...mixed]).toEqual(expect.arrayContaining([...skins]));
    expect(skins.size).toBeGreaterThan(2);
  });
});

describe('bad input', () => {
  const progressive = createProgressiveMesh(ball);
  const create = (options: object) => () => createProgressiveMesh(ball, options);
  const position = ball.attributes.position.with(7, NaN);

  it.each<[string, () => unknown]>([
    ['vertex 2 holds NaN', () => createProgressiveMesh({ ...ball, attributes: { position } })],
    [
      'indices[1] is 999',
      () => createProgressiveMesh({ ...ball, indices: ball.indices.with(1, 999) }),
    ],
    ['faceMaterials', () => createProgressiveMesh({ ...ball, faceMaterials: new Uint32Array(2) })],
    ['minFaces must be', create({ minFaces: -1 })],
    ['attributeWeights.uv must be', create({ attributeWeights: { uv: [1, NaN] } })],
    ['number of attributeWeights', create({ attributeWeights: [{}] })],
    ['number of vertexWeights', create({ vertexWeights: [1] })],
    ['vertexWeights[0]', create({ vertexWeights: perVertex(ball, () => -1) })],
    ['either faces or vertices', () => simplifyMesh(ball, {} as never)],
    ['faces must be', () => progressive.setFaceCount(NaN)],
    ['at most the max', () => progressive.trimByFaces({ min: 9, max: 8 })],
    ['no finer than', () => progressive.vertexHistory({ faces: 20 }, { faces: 40 })],
  ])('is refused with "%s"', (text, act) => {
    expect(act).toThrow(failure('invalid-argument', text));
  });

  it('includes a misspelt weight', () => {
    expect(create({ attributeWeights: { normals: 1 } })).toThrow(
      failure('unknown-name', 'normals'),
    );
  });
});
