import fc from 'fast-check';
import { aimAt, BasicEffect, Camera, Mesh, MeshInstance, Picker, picking } from 'mortise';
import {
  createBox,
  createIcosphere,
  createPlane,
  createTorus,
  intersectPlane,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { vec3 } from 'wgpu-matrix';
import { difference, pixelAt } from '../support/pictures.js';
import { quad, stageOnDawn, stageOnMock } from '../support/stage.js';

async function start(stageOn = stageOnMock, size = { width: 200, height: 100 }) {
  const stage = await stageOn(size, { modules: [picking] });
  return { ...stage, picker: stage.engine.get(Picker) as Picker };
}
const paint = new BasicEffect();
const names = (entities) => entities.map(({ name }) => name);

describe('picking', () => {
  it('finds at each pixel the entity that is drawn there', async () => {
    const { camera, show, picture, picker, world } = await start(stageOnDawn, {
      width: 64,
      height: 48,
    });
    camera({ viewport: { x: 0.125, y: 0, width: 0.875, height: 1 } }, [1, 2, 6]);
    const shapes = [createBox(), createTorus(), createIcosphere(), quad(1.5)].map(
      (data) => new Mesh(data),
    );
    const parent = world.create();
    parent.scale.set(1.4, -0.8, 1);
    for (let index = 1; index <= 24; index++) {
      const at = [Math.sin(index * 2.1) * 2.5, Math.cos(index * 1.3) * 2.5, Math.sin(index) * 2];
      const entity = show(shapes[index % 4], paint, at, { tint: index });
      entity.rotation.setAxisAngle({ x: 1, y: index % 3, z: 0.5 }, index);
      if (index % 3 === 0) entity.parent = parent;
    }
    const drawn = await picture();
    const picked = new Set();
    let wrong = 0;
    for (let at = 0; at < 64 * 48; at++) {
      const [x, y] = [at % 64, at >> 6];
      const tint = picker.pick({ x: x + 0.5, y: y + 0.5 })?.entity.get(MeshInstance).tint ?? 0;
      picked.add(tint);
      if (tint !== pixelAt(drawn, x, y)[2]) wrong++;
    }
    expect(picked.size).toBeGreaterThan(18);
    // The rasteriser snaps vertices to sixteenths of a pixel.
    expect(wrong).toBeLessThan(25);
  });

  it('gives the face, barycentrics, point and normal in the world', async () => {
    const { show, picker } = await start();
    const data = createTorus();
    const entity = show(data, paint, [1, 2, 3]);
    entity.scale.set(2, -3, 1);
    entity.rotation.setAxisAngle({ x: 1, y: 1, z: 0 }, 1);
    const matrix = entity.getWorldMatrix(new Float32Array(16));
    const cornerOf = (face, index) => {
      const vertex = data.indices[face * 3 + index];
      return vec3.transformMat4(data.attributes.position.subarray(vertex * 3), matrix);
    };
    const origin = [6, 5, 9];
    const direction = vec3.scale(vec3.subtract(cornerOf(7, 0), origin), 0.5);
    const hit = picker.raycast({ origin, direction });

    const corners = [0, 1, 2].map((index) => cornerOf(hit.face, index));
    const weighted = [0, 1, 2].map((axis) =>
      corners.reduce((sum, c, i) => sum + c[axis] * hit.barycentrics[i], 0),
    );
    expect(hit).toMatchObject({ entity, frontFace: true });
    expect(difference(hit.point, weighted)).toBeLessThan(1e-5);
    expect(difference(hit.point, vec3.addScaled(origin, direction, hit.distance))).toBeLessThan(
      1e-5,
    );
    for (const corner of corners) {
      expect(vec3.dot(hit.normal, vec3.subtract(corner, corners[0]))).toBeCloseTo(0, 5);
    }
    expect(vec3.dot(hit.normal, direction)).toBeLessThan(0);
  });

  it('heeds visibility, layers, limits, sides, and changes made since the last frame', async () => {
    const { show, picker } = await start();
    const [near, far] = [1, -1].map((z) => show(quad(), new BasicEffect(), [0, 0, z]));
    const ray = { origin: [0.1, 0.2, 5], direction: [0, 0, -1] };
    const back = { origin: [0.1, 0.2, -5], direction: [0, 0, 1] };
    const met = (...args) => picker.raycast(...args)?.entity;
    expect([met(ray), met({ ...ray, minDistance: 5 }), met({ ...ray, maxDistance: 3 })]).toEqual([
      near,
      far,
      undefined,
    ]);
    expect([met(back), met(back, { backFaces: true })]).toEqual([undefined, far]);
    near.get(MeshInstance).material.state = { cull: 'none' };
    expect(picker.raycast(back)).toMatchObject({ entity: near, frontFace: false });
    far.get(MeshInstance).layers = 2;
    expect(met(ray, { layers: 2 })).toBe(far);
    near.get(MeshInstance).visible = false;
    expect(met(ray)).toBe(far);
    far.get(MeshInstance).mesh.update(quad(0.1));
    expect(met(ray)).toBeUndefined();
    far.scale.set(10, 10, 1);
    expect(met(ray)).toBe(far);
    far.destroy();
    expect(met(ray)).toBeUndefined();
  });

  it.each([1e-5, 1, 1e5])(
    'lets no ray out of a closed mesh through a vertex, at a scale of %d',
    async (size) => {
      const { show, picker } = await start();
      const data = createIcosphere();
      const origin = [7 * size, -3 * size, 1000 * size];
      show(data, paint, origin).scale.set(size, size, size);
      const { position } = data.attributes;
      for (let at = 0; at < position.length; at += 3) {
        const hit = picker.raycast(
          { origin, direction: position.subarray(at, at + 3) },
          { backFaces: true },
        );
        expect(hit.distance / size).toBeCloseTo(1, 6);
      }
    },
  );

  it('10 km out moves the ground point monotonically, to within 0.01 pixel', async () => {
    const { camera, show, picker, world } = await start(stageOnMock, { width: 1920, height: 1080 });
    const [x0, z0, height, fovY] = [10_000.3, -9999.7, 2, 1];
    const eye = camera({ fovY, near: 0.1, far: 100_000 }, [0.3, height, 0.3], [0.3, 0, -1.7]);
    eye.parent = world.create();
    eye.parent.position.set(10_000, 0, -10_000);
    show(createPlane({ width: 100, depth: 100 }), paint, [10_000, 0, -10_000]);
    // The camera looks down at 45°, so the exact answer needs no matrix.
    const perPixel = Math.tan(fovY / 2) / 540;
    const pixelOf = ([x, , z]) => {
      const ahead = (z0 - z + height) * Math.SQRT1_2;
      return [
        960 + (x - x0) / ahead / perPixel,
        540 - ((z0 - z - height) * Math.SQRT1_2) / ahead / perPixel,
      ];
    };
    let last = [-Infinity, 0, -Infinity];
    for (let step = 0; step < 1000; step++) {
      const pointer = { x: 960.5 + step, y: 540.5 };
      const across = pointer.x < 1920 ? picker.pick(pointer).point : undefined;
      const ray = picker.ray({ x: 960.5, y: 40.5 + step });
      const down = vec3.addScaled(
        ray.origin,
        ray.direction,
        intersectPlane(ray, { normal: [0, 1, 0], point: [0, 0, 0] }),
        [0, 0, 0],
      );
      if (across) {
        expect(difference(pixelOf(across), [pointer.x, pointer.y])).toBeLessThan(1e-5);
        expect(across[0]).toBeGreaterThan(last[0]);
      }
      expect(difference(pixelOf(down), [960.5, 40.5 + step])).toBeLessThan(1e-5);
      expect(down[2]).toBeGreaterThan(last[2]);
      last = [across?.[0] ?? 0, 0, down[2]];
    }
  });

  it('finds a mesh that is scaled flat, and what shows through an overlay camera', async () => {
    const { camera, show, picker } = await start();
    camera({ layers: 1 });
    const overlay = camera({ layers: 2, order: 1 }, [50, 0, 5], [50, 0, 0]);
    const card = show(createBox(), paint);
    card.scale.z = 0;
    const middle = { x: 100, y: 50 };
    expect(picker.pick(middle)).toMatchObject({ entity: card, point: { 2: expect.closeTo(0) } });
    expect(picker.select({ ...middle, width: 1, height: 1 })).toEqual([card]);
    overlay.get(Camera).background = { color: 0 };
    expect(picker.pick(middle)).toBeUndefined();
    expect(() => picker.pick([100, 50] as never)).toThrow('must be { x, y }, all numbers');
  });

  it('goes by the topmost camera under the pointer, or the one that is named', async () => {
    const { camera, show, picker } = await start();
    expect(() => picker.pick({ x: 0, y: 0 })).toThrow(/no enabled Camera/);
    const inset = camera(
      { order: 1, viewport: { x: 0.5, y: 0, width: 0.5, height: 1 } },
      [50, 0, 5],
      [50, 0, 0],
    );
    const main = camera();
    const [here, there] = [0, 50].map((x) => show(quad(20), paint, [x, 0, 0]));
    const at = (x, options?) => picker.pick({ x, y: 50 }, options)?.entity;
    expect([
      at(50),
      at(150),
      at(150, { camera: main }),
      at(50, { camera: inset }),
      at(250),
    ]).toEqual([here, there, here, undefined, undefined]);
    expect(() => at(0, { camera: main.get(Camera) })).toThrow(/must be its entity/);
  });
});

it.each([
  {},
  { far: Infinity },
  { handedness: 'left' },
  { projection: 'orthographic' },
  { edges: { left: 0, right: 0.2, bottom: -0.1, top: 0 } },
])('project and unproject undo each other, and agree with the ray, through %j', async (options) => {
  const { camera, picker } = await start();
  const eye = camera(options, [3, 4, 5]);
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(within(0, 200), within(0, 100), within(0.01, 0.99), (x, y, z) => {
      const place = picker.unproject({ x, y, z });
      expect(difference(Object.values(picker.project(place)), [x, y, z])).toBeLessThan(1e-6);
    }),
  );
  const { near, far } = eye.get(Camera);
  const forward = vec3.normalize([-3, -4, -5], [0, 0, 0]);
  const depthAt = (ahead) => picker.project(vec3.addScaled([3, 4, 5], forward, ahead, [0, 0, 0])).z;
  expect(difference([depthAt(near), depthAt(Math.min(far, 1e9))], [0, 1])).toBeLessThan(1e-6);
  const ray = picker.ray({ x: 30, y: 70 });
  const { x, y } = picker.project(vec3.addScaled(ray.origin, ray.direction, 4, [0, 0, 0]));
  expect(difference([x, y], [30, 70])).toBeLessThan(1e-6);
});

describe('a rectangle', () => {
  it('selects by triangles rather than boxes, touching or whole, dragged any way', async () => {
    const { camera, show, picker } = await start();
    // One metre is one pixel, and the origin is at (100, 50).
    camera({ projection: 'orthographic', height: 100 }, [0, 0, 50]);
    const add = (name, data, at) => Object.assign(show(data, paint, at), { name });
    add('inside', createBox(), [0, 0, 0]);
    add('behind it', createBox(), [0, 0, -9]);
    add('crossing', quad(4), [10, 0, 0]);
    add('covering', quad(90), [0, 0, -20]);
    add('near the corner', quad(8), [14, 14, 0]).angle = Math.PI / 4;
    add('behind the camera', createBox(), [0, 0, 60]);
    add(
      'line',
      { attributes: { position: Float32Array.of(-30, 0, 0, 30, 0, 0) }, topology: 'lines' },
      [0, 5, 0],
    );
    const ring = add('around', createTorus({ radius: 30, tubeRadius: 2 }), [0, 0, 0]);
    aimAt(ring, [0, -1, 0]);

    const rectangle = { x: 90, y: 40, width: 20, height: 20 };
    const touched = ['inside', 'behind it', 'crossing', 'covering', 'line'];
    expect(names(picker.select(rectangle))).toEqual(touched);
    expect(names(picker.select({ x: 110, y: 60, width: -20, height: -20 }))).toEqual(touched);
    expect(names(picker.select(rectangle, { whole: true }))).toEqual(['inside', 'behind it']);
    expect(names(picker.select({ x: 110, y: 50, width: 0, height: 0 }))).toEqual([
      'crossing',
      'covering',
    ]);
    expect(picker.select({ x: 300, y: 0, width: 50, height: 50 })).toEqual([]);
  });
});
