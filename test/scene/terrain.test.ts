import {
  aimAt,
  BasicEffect,
  DirectionalLight,
  Device,
  MeshInstance,
  Morphs,
  PbrEffect,
  Picker,
  ShadowSettings,
  Terrain,
  terrain,
  Terrains,
} from 'mortise';
import { deformMesh, HeightField } from 'mortise/geometry';
import { decodeImage } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { hills, openEdges, seeded, trianglesOf } from '../geometry/terrain/support.js';
import { describeCorpus } from '../support/corpus.js';
import { failure } from '../support/errors.js';
import { keepPicture, pixelAt } from '../support/pictures.js';
import { stageOnDawn, stageOnMock } from '../support/stage.js';

const game = { modules: [terrain] };
const field = hills(130, 100, {}, 0.1);

async function onMock(options = {}, host = {}) {
  const stage = await stageOnMock({ width: 200, height: 200, ...host }, game);
  const land = new Terrain(field, new PbrEffect(), { chunkSize: 8, ...options });
  const entity = stage.place(land);
  const eye = stage.camera({}, [-50, 8, -40]);
  const shown = () => entity.children.filter((child) => child.get(MeshInstance).visible);
  const triangles = () => (stage.engine.step(), land.stats.triangles);
  return { ...stage, land, entity, eye, shown, triangles, terrains: stage.engine.get(Terrains) };
}

describe('on the mock', () => {
  it('shows chunks with no open edge from any camera, and keeps few spare', async () => {
    const { engine, land, entity, eye, shown } = await onMock({ spareChunks: 5, tolerance: 6 });
    const random = seeded(4);
    for (let view = 0; view < 6; view++) {
      eye.position.set(random() * 160 - 80, random() * 20, random() * 120 - 60);
      engine.step();
      const triangles = shown().flatMap((child) => {
        const morphWeights = child.get(Morphs).weights;
        return trianglesOf(deformMesh(child.get(MeshInstance).mesh.data, { morphWeights }));
      });
      expect(triangles).toHaveLength(land.stats.triangles);
      expect(openEdges(triangles, field)).toEqual([]);
      expect(entity.children.length).toBeLessThanOrEqual(land.stats.chunks + 5);
    }
  });

  it('takes its detail from every camera that sees it, its tolerance and its scale', async () => {
    const { land, entity, eye, camera, triangles } = await onMock();
    const near = triangles();
    entity.scale.set(3, 3, 3);
    eye.position.set(-150, 24, -120);
    expect(triangles()).toBe(near);
    land.tolerance = 8;
    expect(triangles()).toBeLessThan(near / 2);
    entity.position.x = 1e5;
    expect([triangles() > 0, land.stats.chunks]).toEqual([true, 1]);
    camera({ layers: 2 }, [1e5, 20, 0]);
    expect([triangles() > 0, land.stats.chunks]).toEqual([true, 1]);
    land.layers = 3;
    expect(triangles()).toBeGreaterThan(1000);
  });

  it('culls chunks, casts shadows, and makes nothing again for a view it has had', async () => {
    const { engine, land, entity, eye, place, renderer } = await onMock();
    place(new DirectionalLight({ castsShadows: true }), [0, 9, 1], [0, 0, 0]);
    aimAt(eye, [-60, 0, -50]);
    engine.step();
    expect(renderer.stats.objects).toBeLessThan(land.stats.chunks / 2);
    expect(renderer.stats.shadowDraws).toBeGreaterThan(0);
    eye.position.x += 30;
    engine.step();
    const made = entity.children.map(({ id }) => id);
    eye.position.x -= 30;
    land.castsShadows = false;
    engine.step();
    expect(entity.children.map(({ id }) => id)).toEqual(made);
    expect(renderer.stats.shadowDraws).toBe(0);
  });

  it('follows its settings, and takes its chunks with it', async () => {
    const { engine, land, entity, shown, world, place } = await onMock();
    engine.step();
    land.material = new BasicEffect();
    land.morph = false;
    engine.step();
    expect(shown()[0].get(MeshInstance).material).toBe(land.material);
    expect(shown()[0].find(Morphs)).toBeUndefined();
    land.visible = false;
    engine.step();
    expect(shown()).toEqual([]);
    land.visible = true;
    entity.remove(Terrain);
    const other = place(land);
    engine.step();
    expect([entity.children.length, other.children.length]).toEqual([0, land.stats.chunks]);
    other.destroy();
    engine.step();
    expect([world.size, land.stats.meshes]).toEqual([2, 0]);
  });

  it('answers in world space as the finest meshes do, however it is placed', async () => {
    const { engine, entity, terrains } = await onMock({ tolerance: 1e-9, morph: false });
    entity.position.set(5, -3, 2);
    entity.scale.set(-1.5, 0.7, 2);
    entity.rotation.setAxisAngle({ x: 0.1, y: 1, z: 0.1 }, 0.8);
    engine.step();
    const picker = engine.get(Picker);
    for (let x = 20; x < 200; x += 23) {
      const [hit, expected] = [terrains, picker].map((one) => one.pick({ x, y: 150 }));
      expect([hit.entity, hit.frontFace]).toEqual([entity, true]);
      for (let axis = 0; axis < 3; axis++) {
        expect(hit.point[axis]).toBeCloseTo(expected.point[axis], 8);
        expect(hit.normal[axis]).toBeCloseTo(expected.normal[axis], 8);
      }
      expect(terrains.heightAt(hit.point[0], hit.point[2])).toBeCloseTo(hit.point[1], 8);
    }
    expect(terrains.heightAt(900, 0)).toBeUndefined();
  });

  it('gives the nearest of several, before any frame', async () => {
    const { entity, place, terrains } = await onMock();
    const upper = place(new Terrain(field, new PbrEffect()), [0, 20, 0]);
    expect(terrains.heightAt(1.2, 3.4)).toBeCloseTo(field.heightAt(1.2, 3.4) + 20, 9);
    const hit = terrains.raycast({ origin: [0, 50, 0], direction: [0, -1, 0] });
    expect(hit.entity).toBe(upper);
    expect(terrains.raycast({ origin: [0, -50, 0], direction: [0, 1, 0] }, hit)).toBe(hit);
    expect([hit.entity, hit.frontFace]).toEqual([entity, false]);
  });

  it('says what is wrong', async () => {
    const make = (options) => () => new Terrain(field, new PbrEffect(), options);
    expect(make({ tolerance: 0 })).toThrow(failure('invalid-argument', 'tolerance'));
    expect(make({ tolerence: 1 })).toThrow(failure('unknown-name', 'tolerence'));
    const { engine, host, land, entity } = await onMock({}, { quiet: true });
    entity.name = 'moor';
    land.tolerance = NaN;
    engine.step();
    expect(JSON.stringify(host.log.errors)).toMatch(/moor.*tolerance/);
  });
});

/** Counts the pixels that show the background, though the ground lies well across their rays. */
async function countHoles(ground: HeightField, views: number, options = {}) {
  const size = 96;
  const { engine, place, camera, picture } = await stageOnDawn({ width: size, height: size }, game);
  const material = new BasicEffect({ diffuseColor: [0, 1, 0] });
  place(new Terrain(ground, material, options));
  const eye = camera({ background: { color: 0xff0000 }, far: 1e5 });
  const { min, max } = ground.bounds;
  const picker = engine.get(Picker);
  const random = seeded(5);
  const count = { holes: 0, tested: 0 };
  const within = ({ origin, direction }, y: number) =>
    [0, 2].every((axis) => {
      const place = origin[axis] + (direction[axis] * (y - origin[1])) / direction[1];
      return Math.abs(place) < max[axis] * 0.98;
    });
  for (let view = 0; view < views; view++) {
    const [x, z] = [0, 2].map((axis) => (random() - 0.5) * 1.8 * max[axis]);
    eye.position.set(x, max[1] + 1 + random() * max[0] * 0.1, z);
    aimAt(eye, [x * random(), min[1], z * random()]);
    if (view === 1) await loseDevice(engine);
    const pixels = await picture();
    for (let at = 0; at < size * size; at++) {
      const [column, row] = [at % size, Math.floor(at / size)];
      const ray = picker.ray({ x: column + 0.5, y: row + 0.5 });
      if (ray.direction[1] >= 0 || !within(ray, min[1])) continue;
      count.tested++;
      if (pixelAt(pixels, column, row)[0] > 0) count.holes++;
    }
  }
  expect(count.tested).toBeGreaterThan(views * 4000);
  return count.holes;
}

async function loseDevice(engine) {
  const device = engine.get(Device);
  device.gpu.destroy();
  await device.gpu.lost;
  await device.recover();
}

describe('on Dawn', () => {
  it('shows no background through the ground, even after a device loss', async () => {
    expect(await countHoles(hills(130, 100), 12, { chunkSize: 4, tolerance: 9 })).toBe(0);
  });

  it('shades itself: a wall throws a shadow as long as it is high', async () => {
    const stage = await stageOnDawn({ width: 64, height: 64 }, game);
    const heights = Array.from({ length: 33 * 33 }, (_, at) => (at % 33 === 8 ? 10 : 0));
    stage.place(new Terrain(new HeightField({ columns: 33, rows: 33, heights }), new PbrEffect()));
    stage.place(new DirectionalLight({ intensity: 3, castsShadows: true }), [-1, 1, 0], [0, 0, 0]);
    stage.environment.intensity = 0;
    stage.engine.get(ShadowSettings).size = 256;
    stage.camera({ projection: 'orthographic', height: 32 }, [0, 20, 0]);
    const pixels = await stage.picture();
    const lightAt = (x: number) => pixelAt(pixels, 32 + x * 2, 32)[1];
    expect(Math.max(lightAt(-5), lightAt(1))).toBeLessThan(10);
    expect(Math.min(lightAt(-12), lightAt(3))).toBeGreaterThan(150);
  });
});

describeCorpus('heightmap', ({ read }) => {
  const mountain = async () =>
    new HeightField(await decodeImage(read('MSH1024.bmp')), { width: 1000, heightScale: 200 });

  it('shows no background through Mount St Helens', async () => {
    expect(await countHoles(await mountain(), 5)).toBe(0);
  });

  it('draws it with under half of its triangles', async () => {
    const stage = await stageOnDawn({ width: 480, height: 300 }, game);
    const material = new PbrEffect({ baseColor: [0.5, 0.45, 0.4], roughness: 1 });
    const land = new Terrain(await mountain(), material);
    stage.place(land);
    stage.place(new DirectionalLight({ intensity: 3 }), [-1, 0.6, 0], [0, 0, 0]);
    stage.environment.intensity = 0.3;
    stage.camera({ background: { color: 0x88aadd }, far: 5000 }, [100, 380, -620]);
    keepPicture('terrain-mountain', await stage.picture());
    // The map ends in sheer cliffs, which need every sample.
    expect(land.stats.triangles).toBeLessThan((1023 * 1023 * 2) / 2);
    expect(stage.renderer.stats.objects).toBeGreaterThan(10);
  });
});
