import {
  buildBvh,
  createBox,
  createIcosphere,
  createMeshHit,
  createSphere,
  createTorus,
  hitsMesh,
  intersectBox,
  intersectMesh,
  intersectPlane,
  intersectSphere,
  type MeshData,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { vec3d } from 'wgpu-matrix';
import { expectNear, facesOf, meshOf, randomNumbers } from './support.js';

const ahead = { origin: [0, 0, 5], direction: [0, 0, -2] };

describe('rays against shapes', () => {
  const box = { min: [-1, -1, -1], max: [1, 1, 1] } as const;
  const bvh = buildBvh(createBox({ width: 2, height: 2, depth: 2 }));

  it.each([
    ['box', (ray) => intersectBox(ray, box)],
    ['sphere', (ray) => intersectSphere(ray, { center: [0, 0, 0], radius: 1 })],
    ['mesh', (ray) => intersectMesh(ray, bvh)?.distance],
  ])('meet a %s from outside and inside, within their limits', (_, distanceOf) => {
    expect(distanceOf(ahead)).toBe(2);
    expect(distanceOf({ ...ahead, origin: [0, 0, 0] })).toBe(0.5);
    expect(distanceOf({ ...ahead, minDistance: 2.5 })).toBe(3);
    expect(distanceOf({ ...ahead, origin: [0, 0, 1e9 + 1] })).toBe(5e8);
    expect(distanceOf({ ...ahead, origin: [1, 0, 5] })).toBeGreaterThanOrEqual(2);
    for (const miss of [
      { maxDistance: 1.9 },
      { origin: [1.01, 0, 5] },
      { origin: [NaN, 0, 5] },
      { direction: [0, 0, 1] },
      { origin: [0, 0, 0], direction: [0, 0, 0] },
    ]) {
      expect(distanceOf({ ...ahead, ...miss })).toBeUndefined();
    }
  });

  it('meet a plane unless it is behind or parallel', () => {
    expect(intersectPlane(ahead, { point: [7, 7, 1], normal: [0, 0, -3] })).toBe(2);
    expect(intersectPlane(ahead, { point: [0, 0, 6], normal: [0, 0, 1] })).toBeUndefined();
    expect(intersectPlane(ahead, { point: [0, 1, 0], normal: [0, 1, 0] })).toBeUndefined();
  });

  it('meet nothing that is empty', () => {
    expect(hitsMesh(ahead, buildBvh(meshOf({ position: [] }, [])))).toBe(false);
    const empty = {
      min: [Infinity, Infinity, Infinity],
      max: [-Infinity, -Infinity, -Infinity],
    } as const;
    expect(intersectBox({ ...ahead, direction: [1, 1, 1] }, empty)).toBeUndefined();
  });
});

/** Möller and Trumbore's test of every face. */
function bruteForce({ origin, direction, skipBackFaces }, faces: ReturnType<typeof facesOf>) {
  const hits = faces.flatMap(({ points: [a, b, c], cross }, face) => {
    const facing = -vec3d.dot(direction, cross);
    const offset = vec3d.sub(origin, a, [0, 0, 0]);
    const moment = vec3d.cross(offset, direction, [0, 0, 0]);
    const u = (vec3d.dot(c, moment) - vec3d.dot(a, moment)) / facing;
    const v = (vec3d.dot(a, moment) - vec3d.dot(b, moment)) / facing;
    const distance = vec3d.dot(offset, cross) / facing;
    const met = u >= 0 && v >= 0 && u + v <= 1 && distance >= 0 && !(skipBackFaces && facing < 0);
    return met ? [[distance, face, 1 - u - v, u, v, Number(facing > 0)]] : [];
  });
  return hits.sort((first, second) => first[0] - second[0])[0] ?? [];
}

describe('a BVH', () => {
  const random = randomNumbers();
  const scattered = Array.from({ length: 400 }, () => random.vector(0.5)).flatMap((center) =>
    [0, 1, 2].flatMap(() => [...vec3d.add(center, random.vector(0.1))]),
  );
  const inOrder = (position: number[]) =>
    meshOf({ position }, [...Array(position.length / 3).keys()]);

  it.each([
    ['a torus', createTorus({ segments: 20, tubeSegments: 10 })],
    ['scattered triangles', inOrder(scattered)],
  ])('agrees with brute force on %s', (_, mesh) => {
    const [bvh, faces, record] = [buildBvh(mesh), facesOf(mesh), createMeshHit()];
    let hits = 0;
    for (let count = 0; count < 400; count++) {
      const origin = random.vector();
      const ray = {
        origin,
        direction: vec3d.sub(random.vector(0.4), origin),
        skipBackFaces: count % 3 === 0,
      };
      const hit = intersectMesh(ray, bvh, record);
      expectNear(
        hit ? [hit.distance, hit.face, ...hit.barycentrics, Number(hit.frontFace)] : [],
        bruteForce(ray, faces),
        1e-9,
      );
      expect(hitsMesh(ray, bvh)).toBe(hit === record);
      if (hit) hits++;
    }
    expect(hits).toBeGreaterThan(150);
  });

  it.each([1e-30, 1e-6, 1, 1e6, 1e30])(
    'lets no ray through an edge or vertex at scale %d',
    (size) => {
      const meshes: MeshData[] = [
        createBox(),
        createSphere({ segments: 12, rings: 6 }),
        createIcosphere({ subdivisions: 2 }),
      ];
      for (const mesh of meshes) {
        const center = [0, 3 * size, -100 * size];
        const position = mesh.attributes.position.map((value, at) => value * size + center[at % 3]);
        const scaled = { ...mesh, attributes: { position } };
        const bvh = buildBvh(scaled);
        const targets = facesOf(scaled).flatMap(({ points }) =>
          points.flatMap((from, side) =>
            [0, 0.5, 1 / 3].map((share) => vec3d.lerp(from, points[(side + 1) % 3], share)),
          ),
        );
        for (const origin of [center, vec3d.add(center, random.vector(size / 4))]) {
          const leaks = targets.filter((target) => {
            const ray = { origin, direction: vec3d.sub(target, origin) };
            return !(hitsMesh(ray, bvh) && Math.abs(intersectMesh(ray, bvh)?.distance - 1) < 1e-9);
          });
          expect(leaks).toEqual([]);
        }
      }
    },
  );

  it.each([0, 1e-300, 1e-12, 2e-8, 4e-8, 1e-5])(
    'lets no ray that leans %d from an axis through a vertex, from near or far',
    (lean) => {
      const size = 16;
      const position = [...Array((size + 1) ** 2).keys()].flatMap((at) => [
        at % (size + 1),
        Math.floor(at / (size + 1)),
        0,
      ]);
      const indices = [...Array(size * size).keys()].flatMap((cell) => {
        const at = cell + Math.floor(cell / size);
        return [at, at + 1, at + size + 1, at + 1, at + size + 2, at + size + 1];
      });
      const bvh = buildBvh(meshOf({ position }, indices));
      for (const distance of [1e-3, 7, 1e6]) {
        for (let count = 0; count < 225; count++) {
          const direction = [count % 2 ? lean : -lean, count % 3 ? lean : 0, -1];
          const target = [1 + (count % 15), 1 + Math.floor(count / 15), 0];
          const origin = vec3d.addScaled(target, direction, -distance);
          const limits = {
            minDistance: distance * (1 - 1e-12),
            maxDistance: distance * (1 + 1e-12),
          };
          expect(hitsMesh({ origin, direction, ...limits }, bvh)).toBe(true);
        }
      }
    },
  );

  it('copes with faces that coincide, and with sizes that grow geometrically', () => {
    const triangleAt = (z) => [-z, -z, z, z, -z, z, 0, z, z];
    const pile = buildBvh(inOrder(Array(500).fill(triangleAt(1)).flat()));
    expect(intersectMesh(ahead, pile).distance).toBe(2);
    const depths = Array.from({ length: 240 }, (_, face) => 2 ** (face - 120));
    const tower = buildBvh(inOrder(depths.flatMap(triangleAt)));
    const faces = depths.map(
      (z) => intersectMesh({ origin: [0, 0, z * 0.9], direction: [0, 0, 1] }, tower).face,
    );
    expect(faces).toEqual([...depths.keys()]);
  });
});
