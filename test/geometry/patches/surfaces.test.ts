import {
  createBox,
  createCylinder,
  createIcosphere,
  createNPatches,
  createPatchGrid,
  createRectPatches,
  createTrianglePatches,
  tessellate,
  tessellationSize,
  Tessellator,
  checkMesh,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import {
  cross,
  distance,
  dot,
  inOrder,
  minus,
  mix,
  ring,
  scattered,
  unit,
  vectorOf,
  verticesOf,
} from './support.js';

const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);
const coxDeBoor = (knot, degree, t) =>
  degree === 0
    ? +(knot === 0)
    : ((t - knot) * coxDeBoor(knot, degree - 1, t) +
        (knot + degree + 1 - t) * coxDeBoor(knot + 1, degree - 1, t)) /
      degree;
const BASES = {
  bezier: (i, n, t) =>
    (factorial(n) / factorial(i) / factorial(n - i)) * t ** i * (1 - t) ** (n - i),
  'b-spline': (i, n, t) => coxDeBoor(i - n, n, t),
  'catmull-rom': (i, _, t) =>
    [
      -(t ** 3) + 2 * t * t - t,
      3 * t ** 3 - 5 * t * t + 2,
      -3 * t ** 3 + 4 * t * t + t,
      t ** 3 - t * t,
    ][i] / 2,
};
const controlsOf = (count) => ({
  attributes: { position: scattered(count * 3), heat: scattered(count * 5).reverse() },
  indices: inOrder(count),
});
const listOf = (values, size) =>
  Array.from({ length: values.length / size }, (_, at) => vectorOf(values, at, size));

/** Compares every vertex with the sum of control points that `weightsAt` gives for its UV. */
function expectSurface({ attributes: controls }, mesh, weightsAt) {
  const surface = (u, v) => mix(listOf(controls.position, 3), weightsAt(u, v));
  const { position, normal, uv0, heat } = mesh.attributes;
  for (const vertex of verticesOf(mesh)) {
    const [u, v] = vectorOf(uv0, vertex, 2);
    const down = minus(surface(u, v + 1e-5), surface(u, v - 1e-5));
    const right = minus(surface(u + 1e-5, v), surface(u - 1e-5, v));
    expect(distance(vectorOf(position, vertex), surface(u, v))).toBeLessThan(1e-5);
    expect(distance(vectorOf(normal, vertex), unit(cross(down, right)))).toBeLessThan(1e-3);
    expect(
      distance(vectorOf(heat, vertex, 5), mix(listOf(controls.heat, 5), weightsAt(u, v))),
    ).toBeLessThan(1e-5);
  }
}

describe('rectangular patches', () => {
  it.each([
    ...[1, 2, 3, 5].flatMap((degree) => [
      ['bezier', degree],
      ['b-spline', degree],
    ]),
    ['catmull-rom', 3],
  ])('follow the %s basis of degree %i', (basis, degree) => {
    const order = degree + 1;
    const controls = controlsOf(order ** 2);
    const { mesh } = tessellate(createRectPatches(controls, { basis, degree }), { level: 5 });
    expect([mesh.indices.length / 3, verticesOf(mesh).length]).toEqual([50, 36]);
    expectSurface(controls, mesh, (u, v) =>
      Array.from(
        controls.indices,
        (at) =>
          BASES[basis](at % order, degree, u) * BASES[basis](Math.floor(at / order), degree, v),
      ),
    );
  });

  it("lie on the cubic that gives D3DX's Catmull-Rom value at −6.5", () => {
    const row = [
      [1, 2, 4, 10],
      [-3, 4, -5, 7],
      [4, 6, -2, 1],
      [6, -7, 8, -9],
    ];
    const points = [row, row, row, row].flat();
    const attributes = {
      position: Float32Array.from(points.flatMap((point) => point.slice(0, 3))),
      w: Float32Array.from(points, (point) => point[3]),
    };
    const { mesh } = tessellate(
      createPatchGrid({ attributes }, { basis: 'catmull-rom', columns: 4 }),
      { level: 4 },
    );
    const ts = [0, 0.25, 0.75, 1];
    const samples = ts.map((t) => {
      const vertex = verticesOf(mesh).find((each) => mesh.attributes.uv0[each * 2] === t);
      return [...vectorOf(mesh.attributes.position, vertex), mesh.attributes.w[vertex]];
    });
    const lagrange = ts.map((t) =>
      ts.reduce((all, other) => (other === t ? all : (all * (-6.5 - other)) / (t - other)), 1),
    );
    expect(
      distance(mix(samples, lagrange), [2754.625, 2367.5625, 1060.1875, 131.3125]),
    ).toBeLessThan(1e-6);
  });

  it('in a grid, pass through Catmull-Rom control points, with one texture over them all', () => {
    const grid = ring(5, 6);
    const patches = createPatchGrid(grid, { basis: 'catmull-rom', columns: 5, wrapU: true });
    const { mesh, vertexRemap } = tessellate(patches, { level: 1 });
    expect(patches.patchCount).toBe(15);
    for (const vertex of verticesOf(mesh)) {
      const [u, v] = vectorOf(mesh.attributes.uv0, vertex, 2);
      const control = (Math.round(v * 3) + 1) * 5 + ((Math.round(u * 5) + 1) % 5);
      expect(vertexRemap[vertex]).toBe(control);
      expect(vectorOf(mesh.attributes.position, vertex)).toEqual(
        vectorOf(grid.attributes.position, control),
      );
    }
  });

  it.each([1e-4, 1, 1e4])('have the right normal at the pole of a dome %f across', (size) => {
    const rim = [
      [0, 1],
      [1, 1],
      [1, 0],
    ];
    const rows = [
      [0, 1],
      [1, 1],
      [1, 0],
    ].map(([radius, y]) => rim.map(([x, z]) => [x * radius, y, z * radius]));
    const position = Float32Array.from(rows.flat(2), (value) => value * size);
    const { mesh } = tessellate(
      createPatchGrid({ attributes: { position } }, { degree: 2, columns: 3 }),
      { level: 4 },
    );
    const pole = verticesOf(mesh).filter((vertex) => mesh.attributes.uv0[vertex * 2 + 1] === 0);
    expect(pole).toHaveLength(5);
    for (const vertex of pole) {
      expect(distance(vectorOf(mesh.attributes.normal, vertex), [0, 1, 0])).toBeLessThan(1e-3);
    }
  });
});

it.each([1, 2, 3, 5])('triangular patches follow the Bernstein basis of degree %i', (degree) => {
  const powers = [...inOrder(degree + 1)].flatMap((row) =>
    Array.from(inOrder(row + 1), (column) => [degree - row, row - column, column]),
  );
  const controls = controlsOf(powers.length);
  const { mesh } = tessellate(createTrianglePatches(controls, { degree }), { level: 5 });
  expect([mesh.indices.length / 3, verticesOf(mesh).length]).toEqual([25, 21]);
  expectSurface(controls, mesh, (u, v) => {
    const right = u - (1 - v) / 2;
    const at = [1 - v, v - right, right];
    return powers.map((each) =>
      each.reduce(
        (all, power, corner) => (all * at[corner] ** power) / factorial(power),
        factorial(degree),
      ),
    );
  });
});

describe('N-patches', () => {
  it.each(['linear', 'quadratic'])('are PN triangles, with %s normals', (normals) => {
    const P = [
      [0, 0, 0],
      [2, 0, 0.3],
      [0.5, 1.5, 0],
    ];
    const N = [
      [-0.4, -0.3, 1],
      [-0.5, 0.1, 1],
      [0, 0.7, 1],
    ].map(unit);
    const attributes = {
      position: Float32Array.from(P.flat()),
      normal: Float32Array.from(N.flat()),
      at: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1),
    };
    const { mesh } = tessellate(createNPatches({ attributes, indices: inOrder(3) }, { normals }), {
      level: 6,
    });
    const pairs = [
      [0, 1],
      [1, 2],
      [2, 0],
      [1, 0],
      [2, 1],
      [0, 2],
    ];
    const edges = pairs.map(([i, j]) =>
      mix([P[i], P[j], N[i]], [2 / 3, 1 / 3, -dot(minus(P[j], P[i]), N[i]) / 3]),
    );
    const center = mix([...edges, ...P], [...Array(6).fill(1.5 / 6), ...Array(3).fill(-0.5 / 3)]);
    const middles = pairs.slice(0, 3).map(([i, j]) => {
      const [e, sum] = [minus(P[j], P[i]), mix([N[i], N[j]], [1, 1])];
      return unit(mix([sum, e], [1, (-2 * dot(e, sum)) / dot(e, e)]));
    });
    for (const vertex of verticesOf(mesh)) {
      const b = vectorOf(mesh.attributes.at, vertex);
      const position = mix(
        [...P, ...edges, center],
        [
          ...b.map((t) => t ** 3),
          ...pairs.map(([i, j]) => 3 * b[i] ** 2 * b[j]),
          6 * b[0] * b[1] * b[2],
        ],
      );
      const normal =
        normals === 'linear'
          ? mix(N, b)
          : mix(
              [...N, ...middles],
              [...b.map((t) => t * t), b[0] * b[1], b[1] * b[2], b[2] * b[0]],
            );
      expect(distance(vectorOf(mesh.attributes.position, vertex), position)).toBeLessThan(1e-6);
      expect(distance(vectorOf(mesh.attributes.normal, vertex), unit(normal))).toBeLessThan(1e-6);
    }
  });

  it('near the true sphere, with or without its normals, and share vertices as it does', () => {
    const errorOf = (subdivisions, level, bare = false) => {
      const sphere = createIcosphere({ radius: 1, subdivisions });
      const source = bare
        ? { ...sphere, attributes: { position: sphere.attributes.position } }
        : sphere;
      const { attributes, indices } = tessellate(createNPatches(source), { level }).mesh;
      const centers = listOf(indices, 3).map((face) =>
        mix(
          face.map((vertex) => vectorOf(attributes.position, vertex)),
          [1 / 3, 1 / 3, 1 / 3],
        ),
      );
      return Math.max(...centers.map((center) => Math.abs(1 - Math.hypot(...center))));
    };
    expect(errorOf(1, 8)).toBeLessThan(errorOf(1, 1) / 6);
    expect(errorOf(1, 8, true)).toBeLessThan(errorOf(1, 1) / 6);
    expect(errorOf(2, 8)).toBeLessThan(0.001);
    const sphere = createIcosphere();
    expect(tessellationSize(createNPatches(sphere), { level: 1 }).vertexCount).toBe(
      new Set(sphere.indices).size,
    );
  });

  it("keep a cylinder's caps flat while its rim goes round", () => {
    const { mesh } = tessellate(createNPatches(createCylinder({ segments: 12 })), { level: 4 });
    const caps = verticesOf(mesh).filter(
      (vertex) => Math.abs(mesh.attributes.normal[vertex * 3 + 1]) > 0.9,
    );
    const points = caps.map((vertex) => vectorOf(mesh.attributes.position, vertex));
    expect(Math.max(...points.map(([, y]) => Math.abs(Math.abs(y) - 0.5)))).toBeLessThan(1e-6);
    expect(points.filter(([x, , z]) => Math.abs(Math.hypot(x, z) - 0.5) < 0.002)).toHaveLength(
      2 * 12 * 4,
    );
  });

  it('carry materials, and remap to the mesh as it was before it got normals', () => {
    const position = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    const source = {
      attributes: { position },
      indices: Uint16Array.of(0, 2, 1, 0, 1, 3),
      faceMaterials: Uint32Array.of(7, 3),
    };
    const { mesh, faceRemap, vertexRemap } = tessellate(
      createNPatches(source, { creaseAngle: 0.1 }),
      { level: 3 },
    );
    expect([...faceRemap]).toEqual([...Array(9).fill(0), ...Array(9).fill(1)]);
    expect(mesh.faceMaterials).toEqual(faceRemap.map((face) => source.faceMaterials[face]));
    for (const vertex of verticesOf(mesh)) {
      expect(
        distance(
          vectorOf(mesh.attributes.position, vertex),
          vectorOf(position, vertexRemap[vertex]),
        ),
      ).toBeLessThan(0.48);
    }
  });

  it('blend skins by joint, and keep tangents square', () => {
    const attributes = {
      position: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0),
      normal: Float32Array.of(0, 0, 1, 0.6, 0, 0.8, 0, 0.6, 0.8),
      tangent: Float32Array.of(1, 0, 0, -1, 0.8, 0, -0.6, -1, 1, 0, 0, -1),
      joints: Float32Array.of(9, 2, 0, 0, 4, 9, 0, 0, 30, 7, 0, 0),
      weights: Float32Array.of(0.7, 0.3, 0, 0, 0.6, 0.4, 0, 0, 0.8, 0.2, 0, 0),
    };
    const { mesh } = tessellate(createNPatches({ attributes, indices: inOrder(3) }), { level: 3 });
    const { joints, weights, tangent, normal } = mesh.attributes;
    const middle = 9;
    expect(vectorOf(joints, middle, 4)).toEqual([9, 30, 4, 2]);
    expect(
      distance(
        vectorOf(weights, middle, 4),
        [1.1, 0.8, 0.6, 0.3].map((weight) => weight / 2.8),
      ),
    ).toBeLessThan(1e-6);
    expect(dot(vectorOf(normal, middle), vectorOf(tangent, middle, 4))).toBeCloseTo(0, 6);
    expect([
      Math.hypot(...vectorOf(tangent, middle, 4).slice(0, 3)),
      tangent[middle * 4 + 3],
    ]).toEqual([expect.closeTo(1, 6), -1]);
  });

  it.each([
    ['no faces', []],
    ['degenerate faces', [0, 0, 0, 0, 0, 1, 1, 2, 1]],
    ['three faces on an edge', [0, 1, 2, 1, 0, 3, 0, 1, 4]],
  ])('are sound with %s', (_, indices) => {
    for (const normal of [undefined, new Float32Array(15), new Float32Array(15).fill(NaN)]) {
      const patches = createNPatches({
        attributes: { position: scattered(15), normal },
        indices: Uint16Array.from(indices),
      });
      const tessellator = new Tessellator(patches, { maxLevel: 3 });
      checkMesh(tessellator.mesh);
      expect(tessellator.faceCount).toBe(indices.length * 3);
      for (const each of listOf(tessellator.mesh.attributes.normal, 3)) {
        expect(Math.hypot(...each)).toBeCloseTo(1, 5);
      }
    }
  });
});

describe('bad input', () => {
  const box = createNPatches(createBox());
  const nan = controlsOf(16);
  nan.attributes.position[7] = NaN;
  it.each([
    [() => tessellate(box, { level: 0 }), 'level must be a whole number from 1 to 32, not 0'],
    [() => tessellate(box, { level: 33 }), 'not 33'],
    [() => tessellate(box, { level: 2.5 }), 'not 2.5'],
    [() => tessellate(box, {}), 'a level, or a vector'],
    [() => tessellate(box, { levels: 2 }), 'no option of tessellate "levels"'],
    [() => tessellate(box, { level: 2, maxLevel: 4 }), 'not both'],
    [() => tessellate(box, { vector: [0, NaN, 0, 1] }), 'four finite numbers'],
    [
      () => tessellate(box, { vector: [0, 0, 0, 1], minLevel: 5, maxLevel: 4 }),
      'minLevel must be a whole number from 1 to 4',
    ],
    [() => tessellate(createBox(), { level: 2 }), 'createNPatches'],
    [() => new Tessellator(box, { maxLevel: 4 }).update({ level: 5 }), 'from 1 to 4, not 5'],
    [
      () => tessellate(createPatchGrid(ring(130, 130), { degree: 1, columns: 130 }), { level: 32 }),
      'over the limit',
    ],
    [() => createRectPatches(nan), 'vertex 2 holds NaN'],
    [() => createRectPatches({ ...controlsOf(15), indices: inOrder(16) }), 'indices[15] is 15'],
    [() => createRectPatches(controlsOf(15)), '16 for each patch'],
    [() => createRectPatches(controlsOf(25), { degree: 4 }), '1, 2, 3 or 5'],
    [() => createRectPatches(controlsOf(9), { basis: 'catmull-rom', degree: 2 }), 'must be 3'],
    [
      () => createTrianglePatches({ ...controlsOf(10), faceMaterials: inOrder(2) }),
      'one for each patch',
    ],
    [() => createPatchGrid(ring(5, 4), { columns: 5 }), 'must be 4, 7, 10 or so on, not 5'],
    [() => createPatchGrid(ring(5, 4), { columns: 3 }), 'divides its 20'],
  ])('is named: %#', (act, message) => {
    expect(act).toThrow(message);
  });
});
