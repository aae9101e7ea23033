import { Mesh } from 'mortise';
import { createBox, HeightField } from 'mortise/geometry';
import { Body2D, Body3D, Collider2D, Collider3D, type Shape3D } from 'mortise/physics';
import { describe, expect, it } from 'vitest';
import { mergeCells } from '../../src/physics/spaces/merge-cells.js';
import { tileShapes } from '../../src/physics/spaces/tile-shapes.js';
import { mapJson, mapsOnMock } from '../renderers/tiles/support.js';
import { Ear, withPhysics } from './worlds.js';

const DOWN = [0, -1, 0];

describe('a ray', () => {
  it('meets each shape where it should, scaled, before and after a step', async () => {
    const { engine, put, in3D } = await withPhysics();
    const tops: [Shape3D, number][] = [
      [{ shape: 'box', size: [1, 3, 1] }, 1.5],
      [{ shape: 'sphere', radius: 1 }, Math.sqrt(1 - 0.01)],
      [{ shape: 'capsule', radius: 0.5, height: 4 }, 1.5 + Math.sqrt(0.24)],
      [{ shape: 'cylinder', radius: 0.5, height: 4 }, 2],
      [{ shape: 'cone', radius: 1, height: 2 }, 0.8],
      [{ shape: 'convex', mesh: new Mesh(createBox()) }, 0.5],
      [{ shape: 'triangles', mesh: createBox() }, 0.5],
    ];
    const entities = tops.map(([shape], at) =>
      put(shape.shape, [at * 10, 0], new Collider3D(shape)),
    );
    const check = (scale: number) =>
      tops.forEach(([, top], at) => {
        const hit = in3D.raycast({ origin: [at * 10 + 0.1 * scale, 10, 0], direction: DOWN });
        expect(hit?.entity).toBe(entities[at]);
        expect(hit?.distance).toBeCloseTo(10 - top * scale, 2);
        expect(hit?.point.y).toBeCloseTo(top * scale, 2);
        expect(hit?.normal.y).toBeGreaterThan(0.4);
      });
    check(1);
    for (const entity of entities) entity.scale.set(2, 2, 2);
    engine.step(1);
    check(2);
  });

  it('heeds its limits and filter, and misses what was destroyed', async () => {
    const { engine, put, in2D } = await withPhysics();
    const [, near, far] = [{ trigger: true }, {}, { group: 2 }].map((more, at) =>
      put(
        `disc ${at}`,
        [100 * (at + 1), 0],
        new Collider2D({ shape: 'circle', radius: 10, ...more }),
      ),
    );
    engine.step(1);
    const ray = { origin: { x: 0, y: 0 }, direction: [2, 0] };
    expect(in2D.raycast(ray)).toMatchObject({
      distance: expect.closeTo(95),
      normal: { x: expect.closeTo(-1) },
    });
    expect(in2D.raycast(ray, { triggers: true })?.point.x).toBeCloseTo(90);
    expect(in2D.raycast(ray, { groups: 2 })?.entity).toBe(far);
    expect(in2D.raycast(ray, { ignore: near })?.entity).toBe(far);
    expect(in2D.raycast({ ...ray, minDistance: 110 })?.distance).toBeCloseTo(145);
    expect(in2D.raycast({ ...ray, maxDistance: 94 })).toBeUndefined();
    const late = put(
      'late',
      [250, 0],
      new Collider2D({ shape: 'convex', points: [0, 0, 5, 0, 0, 5] }),
    );
    expect(in2D.overlap({ shape: 'box', size: [82, 10] }, [250, 0])).toEqual([near, far, late]);
    expect(in2D.overlap({ shape: 'circle', radius: 39 }, [250, 0])).toEqual([late]);
    near.destroy();
    late.destroy();
    expect(in2D.raycast(ray)?.entity).toBe(far);
  });

  it('finds terrain at the height of the triangles that are drawn', async () => {
    const { engine, put, in3D } = await withPhysics();
    const heights = Float32Array.from({ length: 9 * 6 }, (_, at) => ((at * 7919) % 13) / 4);
    const field = new HeightField({ columns: 9, rows: 6, heights }, { width: 16, depth: 20 });
    const ground = put('ground', [5, 1, -3], new Collider3D({ shape: 'terrain', field }));
    ground.scale.set(2, 3, 0.5);
    engine.step(1);
    for (const stride of [0.73, 1]) {
      for (let x = -7; x < 8; x += stride) {
        for (let z = -9; z < 10; z += stride) {
          const hit = in3D.raycast({ origin: [5 + x * 2, 50, z / 2 - 3], direction: DOWN });
          expect(hit?.point.y, `${x} ${z}`).toBeCloseTo(1 + 3 * (field.heightAt(x, z) ?? NaN), 3);
        }
      }
    }
    const [x0, y0, z0] = field.normalAt(0.3, 0.9) ?? [];
    const normal = in3D.raycast({ origin: [5.6, 50, -2.55], direction: DOWN })?.normal;
    expect(Number(normal?.x) / Number(normal?.y)).toBeCloseTo(x0 / 2 / (y0 / 3));
    expect(Number(normal?.z) / Number(normal?.y)).toBeCloseTo(z0 / 0.5 / (y0 / 3));
    // Rays do not go through Rapier, so feel for its own surface with a small ball.
    for (let at = 0; at < 40; at++) {
      const [x, z] = [at * 0.37 - 7.3, ((at * 3.1) % 19) - 9.5];
      const place = (rise: number) => [
        5 + x * 2,
        1 + 3 * (field.heightAt(x, z) ?? NaN) + rise,
        z / 2 - 3,
      ];
      const touches = (rise: number) =>
        in3D.overlap({ shape: 'sphere', radius: 0.005 }, place(rise)).length;
      expect([touches(0), touches(0.1)]).toEqual([1, 0]);
    }
    const y = 1 + 3 * (field.heightAt(0, 0) ?? NaN);
    expect(in3D.overlap({ shape: 'sphere', radius: 0.5 }, [5, y, -3])).toEqual([ground]);
    expect(in3D.overlap({ shape: 'box', size: [1, 1, 1] }, [5, y, -3])).toHaveLength(1);
    expect(in3D.overlap({ shape: 'box', size: [1, 1, 1] }, [5, 20, -3])).toEqual([]);
  });

  it('names the body of a collider on a child', async () => {
    const { put, in3D } = await withPhysics();
    const part = put('part', [2, 0], new Collider3D({ shape: 'sphere', radius: 1 }));
    part.parent = put('whole', [0, 0], new Body3D());
    const hit = in3D.raycast({ origin: [2, 5, 0], direction: DOWN });
    expect([hit?.entity.name, hit?.collider.name, hit?.distance]).toEqual(['whole', 'part', 4]);
  });
});

describe('a tile map', () => {
  it('has its cells merged into blocks that cover each once', () => {
    const cells = Array.from({ length: 400 }, (_, at) => ({
      column: (at % 20) - 5,
      row: Math.floor(at / 20) - 5,
    }));
    expect(mergeCells(cells)).toEqual([{ column: -5, row: -5, columns: 20, rows: 20 }]);
    const some = cells.filter((_, at) => (at * at * 31 + at) % 17 > 3).reverse();
    const covered = mergeCells(some).flatMap(({ column, row, columns, rows }) =>
      Array.from(
        { length: columns * rows },
        (_, at) => `${column + (at % columns)},${row + Math.floor(at / columns)}`,
      ),
    );
    expect(covered.sort()).toEqual(some.map(({ column, row }) => `${column},${row}`).sort());
  });

  it('has a diamond for each isometric cell', async () => {
    const { put, in2D } = await withPhysics();
    const { maps } = await mapsOnMock();
    const data = [1, 0, 1, 0, 1, 1];
    const layer = { type: 'tilelayer', name: 'Walls', width: 3, height: 2, data };
    const grid = { orientation: 'isometric', tilewidth: 32, tileheight: 16 };
    const map = await maps.create(mapJson(3, 2, [layer], grid));
    put('level', [0, 0], new Collider2D({ shape: 'tiles', map, layer: 'Walls' }));
    const wrong = [];
    let solid = 0;
    for (let at = 0; at < 600; at++) {
      const [x, y] = [(at % 30) * 4 - 20.7, Math.floor(at / 30) * 3 - 9.9];
      // The map's top corner is two half cells across, one for each row.
      const [column, row] = [y / 16 + (x - 32) / 32, y / 16 - (x - 32) / 32].map(Math.floor);
      const expected = column >= 0 && column < 3 && data[row * 3 + column] === 1;
      const found = in2D.overlap({ shape: 'circle', radius: 0.01 }, [x, y]).length > 0;
      if (found !== expected) wrong.push([x, y]);
      solid += Number(found);
    }
    expect(wrong).toEqual([]);
    expect(solid).toBeGreaterThan(70);
  });

  it('is solid where its tiles and their shapes are, until it is rebuilt', async () => {
    const { engine, put, in2D } = await withPhysics();
    const { maps } = await mapsOnMock();
    const data = [2, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];
    const json = mapJson(4, 3, [
      { type: 'tilelayer', name: 'Walls', width: 4, height: 3, data, offsety: 10 },
    ]);
    const polygon = [
      { x: 0, y: 8 },
      { x: 8, y: 0 },
      { x: 8, y: 8 },
    ];
    const ramp = {
      id: 1,
      objectgroup: { type: 'objectgroup', objects: [{ id: 1, x: 0, y: 0, polygon }] },
    };
    const map = await maps.create({ ...json, tilesets: [{ ...json.tilesets[0], tiles: [ramp] }] });
    const shape = { shape: 'tiles', map, layer: 'Walls' } as const;
    expect(tileShapes(shape)).toHaveLength(2);
    expect(tileShapes({ ...shape, solid: (tile) => tile.gid === 2 })).toHaveLength(1);

    const collider = new Collider2D(shape);
    const ear = new Ear();
    put('level', [100, 0], collider);
    const topAt = (x: number) =>
      in2D.raycast({ origin: [100 + x, -50], direction: [0, 1] })?.point.y;
    expect([2, 12, 31, 33].map(topAt)).toEqual([
      expect.closeTo(16),
      expect.closeTo(18),
      expect.closeTo(18),
      undefined,
    ]);
    map.tileLayer('Walls').setTile(0, 0, 2, { flipX: true });
    map.tileLayer('Walls').setTile(1, 1, undefined);
    collider.rebuild();
    engine.step(1);
    expect([2, 12].map(topAt)).toEqual([expect.closeTo(12), expect.closeTo(26)]);
    const box = put(
      'box',
      [124, 10],
      new Body2D(),
      new Collider2D({ shape: 'box', size: [4, 4] }),
      ear,
    );
    engine.step(60);
    expect(box.position.y).toBeCloseTo(16, 0);
    expect(ear.heard).toEqual(['hit level']);
  });
});
