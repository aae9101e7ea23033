import { afterEach, describe, expect, it, vi } from 'vitest';
import { Sight } from '../../../src/renderers/tiles/sight.js';
import { TileCatalog } from '../../../src/renderers/tiles/tile-catalog.js';
import { camera, drawsOf, mapJson, mapsOnMock, tileLayer } from './support.js';

afterEach(() => vi.restoreAllMocks());

/** The sprites drawn, and the lines, branches and cells looked at on the way. */
function workOf(map, transform) {
  const spies = [vi.spyOn(Sight.prototype, 'sweep'), vi.spyOn(TileCatalog.prototype, 'get')];
  const draws = drawsOf(map, { transform });
  const looks = spies[0].mock.calls.length + spies[1].mock.calls.length;
  vi.restoreAllMocks();
  return { draws: draws.length, looks };
}

const full = (size: number, more = {}) =>
  mapJson(size, size, [tileLayer(size, size, () => 1)], more);

describe.each(['orthogonal', 'isometric', 'staggered', 'hexagonal'])(
  'the cost of an %s map',
  (orientation) => {
    it('is that of the view, turned or not, whatever the map’s size', async () => {
      const { maps } = await mapsOnMock();
      const [small, huge] = await Promise.all(
        [60, 600].map((size) => maps.create(full(size, { orientation }))),
      );
      for (const angle of [0, 0.8, 2.5]) {
        const [few, many] = [small, huge].map((map) => {
          const { x, y } = map.cellToWorld(map.width / 2, map.height / 2);
          return workOf(map, camera(x + 0.37, y + 0.21, 1, angle));
        });
        expect(many).toEqual(few);
        expect(many.draws).toBeGreaterThanOrEqual(64);
        // The box around a view turned by 45 degrees holds at least 150 squares.
        expect(many.draws).toBeLessThan(orientation === 'orthogonal' ? 110 : 220);
      }
      const { x, y, width } = huge.bounds;
      const far = workOf(huge, camera(x, y, 16 / width));
      expect(far.draws).toBeGreaterThan(100);
      expect(far.looks).toBeLessThan(16 * 16 * 9);
    });

    it('leaves out no tile that touches a turned view', async () => {
      const { maps } = await mapsOnMock();
      const map = await maps.create(full(40, { orientation, staggeraxis: 'x' }));
      const everything = drawsOf(map, { target: { width: 1000, height: 1000 } });
      expect(everything).toHaveLength(1600);
      const { x, y } = map.cellToWorld(20, 20);
      for (let angle = 0.1; angle < 6; angle += 0.45) {
        const m = camera(x, y, 1.3, angle);
        const isOnScreen = (x, y) =>
          [0, 1].every((axis) => Math.abs(m[axis] * x + m[4 + axis] * y + m[12 + axis] - 32) < 32);
        const touching = everything.filter(({ x, y }) =>
          [-4, 0, 4].some((dx) => [-4, 0, 4].some((dy) => isOnScreen(x + dx, y + dy))),
        );
        const places = (draws) => draws.map(({ x, y }) => `${x},${y}`);
        expect(places(drawsOf(map, { transform: m }))).toEqual(
          expect.arrayContaining(places(touching)),
        );
      }
    });
  },
);

it('costs nothing for the emptiness of a sparse infinite map', async () => {
  const { maps } = await mapsOnMock();
  const chunks = [-1e8, -32, 1e8].map((at) => ({ ...tileLayer(16, 16, () => 1), x: at, y: at }));
  const map = await maps.create(mapJson(1, 1, [{ type: 'tilelayer', chunks }], { infinite: true }));
  expect(map.bounds).toEqual({ x: -8e8, y: -8e8, width: 16e8 + 128, height: 16e8 + 128 });
  expect(workOf(map, camera(-256, -256))).toEqual({ draws: 64, looks: 72 });
  expect(workOf(map, camera(5000, 5000, 1, 1))).toEqual({ draws: 0, looks: 0 });
  expect(workOf(map, camera(-300, -300, 0.1))).toEqual({ draws: 256, looks: 272 });
  expect(workOf(map, camera(-9e8, -9e8, 3e-8, 0.1)).looks).toBeLessThan(100);
  // Under perspective the view has no bounds.
  expect(workOf(map, camera(0, 0).fill(0.01, 7, 8)).draws).toBe(3 * 256);
});

it('finds the tile objects in view without looking at the rest, and keeps their order', async () => {
  const { maps } = await mapsOnMock();
  const objects = Array.from({ length: 10_000 }, (_, at) => ({
    gid: 1,
    x: (at % 100) * 16,
    y: 1600 - Math.floor(at / 100) * 16,
  }));
  for (const [draworder, sign] of [
    ['topdown', 1],
    ['index', -1],
  ] as const) {
    const map = await maps.create(mapJson(1, 1, [{ type: 'objectgroup', objects, draworder }]));
    const { draws, looks } = workOf(map, camera(800, 800));
    expect(draws).toBe(16);
    expect(looks).toBeLessThan(200);
    const heights = drawsOf(map, { transform: camera(800, 800) }).map(({ y }) => y);
    expect(heights).toEqual(heights.toSorted((a, b) => sign * (a - b)));
  }
});
