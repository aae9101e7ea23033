import {
  checkMesh,
  computeBounds,
  createBox,
  createCapsule,
  createCone,
  createCylinder,
  createIcosphere,
  createPlane,
  createSphere,
  createTorus,
  type MeshData,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { vec3d } from 'wgpu-matrix';
import { failure } from '../support/errors.js';
import { at, expectNear, facesOf } from './support.js';

const { PI } = Math;
const ball = { volume: (32 * PI) / 3, area: 16 * PI, max: [2, 2, 2] };
const solids = [
  {
    name: 'cylinder',
    make: (n) => createCylinder({ radius: 2, height: 3, segments: n }),
    volume: 12 * PI,
    area: 20 * PI,
    max: [2, 1.5, 2],
  },
  {
    name: 'cone',
    make: (n) => createCone({ radius: 3, height: 4, segments: n }),
    volume: 12 * PI,
    area: 24 * PI,
    max: [3, 2, 3],
  },
  {
    name: 'torus',
    make: (n) => createTorus({ radius: 3, tubeRadius: 1, segments: n, tubeSegments: n }),
    volume: 6 * PI * PI,
    area: 12 * PI * PI,
    max: [4, 1, 4],
  },
  {
    name: 'capsule',
    make: (n) => createCapsule({ radius: 1, height: 5, segments: n, capRings: n / 4 }),
    volume: (13 * PI) / 3,
    area: 10 * PI,
    max: [1, 2.5, 1],
  },
  { name: 'sphere', make: (n) => createSphere({ radius: 2, segments: n, rings: n / 2 }), ...ball },
  {
    name: 'icosphere',
    make: (n) => createIcosphere({ radius: 2, subdivisions: Math.log2(n) - 2 }),
    ...ball,
  },
];
const closed = Object.entries({
  ...Object.fromEntries(solids.map(({ name, make }) => [name, make(16)])),
  box: createBox({ width: 0.1, height: 0.7, depth: 3 }),
  icosahedron: createIcosphere({ subdivisions: 0 }),
  'icosphere of 80 faces': createIcosphere({ subdivisions: 1 }),
  'default icosphere': createIcosphere(),
  'coarsest sphere': createSphere({ segments: 3, rings: 2 }),
  'coarsest cone': createCone({ segments: 3 }),
  'coarse torus': createTorus({ segments: 5, tubeSegments: 3 }),
  'capsule with no straight part': createCapsule({ radius: 1, height: 2 }),
});
const open = Object.entries({
  plane: createPlane({ widthSegments: 3, depthSegments: 2 }),
  tube: createCylinder({ capped: false }),
  funnel: createCone({ capped: false }),
});

function measure(mesh: MeshData) {
  const faces = facesOf(mesh);
  return {
    area: faces.reduce((sum, face) => sum + face.area, 0),
    volume: faces.reduce((sum, face) => sum + vec3d.dot(face.points[0], face.cross) / 6, 0),
  };
}

describe('primitives', () => {
  it.each(solids)('$name converges quadratically on its volume and area', (solid) => {
    const [coarse, fine] = [measure(solid.make(16)), measure(solid.make(32))];
    for (const key of ['volume', 'area']) {
      expect((solid[key] - coarse[key]) / (solid[key] - fine[key])).toBeCloseTo(4, 0);
      expect(Math.abs(fine[key] / solid[key] - 1)).toBeLessThan(0.02);
    }
    expectNear(computeBounds(solid.make(32)).max, solid.max, 0.01);
  });

  it('box and plane have their exact measures', () => {
    const box = createBox({ width: 2, height: 3, depth: 4 });
    expectNear(Object.values(measure(box)), [52, 24]);
    expect(computeBounds(box)).toEqual({ min: [-1, -1.5, -2], max: [1, 1.5, 2] });
    const plane = createPlane({ width: 2, depth: 3, widthSegments: 3, depthSegments: 5 });
    expect(measure(plane).area).toBeCloseTo(6);
    expectNear(at(plane.attributes.normal, 0), [0, 1, 0]);
  });

  it.each(closed)('%s is a closed manifold after exact welding', (name, mesh) => {
    const faces = facesOf(mesh).map(({ points }) => points.map(String));
    const edges = faces.flatMap((face) => face.map((from, side) => [from, face[(side + 1) % 3]]));
    const keys = new Set(edges.map((edge) => edge.join('>')));
    expect(keys.size).toBe(edges.length);
    expect(edges.filter(([from, to]) => !keys.has(`${to}>${from}`))).toEqual([]);
    const euler = new Set(faces.flat()).size - edges.length / 2 + faces.length;
    expect(euler).toBe(name.includes('torus') ? 0 : 2);
  });

  it.each([...closed, ...open])('%s has sound faces, normals and UVs', (name, mesh) => {
    checkMesh(mesh);
    const { normal, uv0 } = mesh.attributes;
    const unsound = facesOf(mesh).filter(({ vertices, cross, area }) => {
      const [a, b, c] = vertices.map((vertex) => at(uv0, vertex, 2));
      // With v downwards, a picture that is not mirrored turns the other way.
      const turn = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
      const agrees = vertices.every((vertex) => {
        const unit = at(normal, vertex);
        const cosine = vec3d.dot(unit, cross) / (2 * area);
        return (
          Math.abs(vec3d.length(unit) - 1) < 1e-6 && cosine > (name.includes('coarse') ? 0.3 : 0.75)
        );
      });
      return !(area > 1e-6 && turn < 0 && agrees);
    });
    expect(unsound).toEqual([]);
    expect(new Set(mesh.indices).size).toBe(uv0.length / 2);
    expect(Math.min(...uv0)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...uv0)).toBeLessThanOrEqual(name.includes('icos') ? 1.11 : 1);
  });

  it('uses 16-bit indices while they fit', () => {
    expect(createPlane({ widthSegments: 254, depthSegments: 256 }).indices).toBeInstanceOf(
      Uint16Array,
    );
    expect(createPlane({ widthSegments: 255, depthSegments: 255 }).indices).toBeInstanceOf(
      Uint32Array,
    );
  });

  it.each([
    ["box's width", () => createBox({ width: 0 })],
    ["sphere's radius", () => createSphere({ radius: NaN })],
    ["cone's segments", () => createCone({ segments: 3.5 })],
    ["torus's tubeRadius", () => createTorus({ tubeRadius: 1 })],
    ["capsule's height", () => createCapsule({ radius: 1, height: 1 })],
    ["icosphere's subdivisions", () => createIcosphere({ subdivisions: 32 })],
  ])('refuses a bad %s', (text, make) => {
    expect(make).toThrow(failure('invalid-argument', text));
  });
});
