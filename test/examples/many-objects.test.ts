import { Clock, MeshInstance, MeshRenderer, Picker, World } from 'mortise';
import { expect, it } from 'vitest';
import { Gem } from '../../examples/many-objects/gem.js';
import { Looks } from '../../examples/many-objects/looks.js';
import { Selection } from '../../examples/many-objects/selection.js';
import { exampleOnMock } from './support.js';

const NOTHING_THERE = { x: 2, y: 2 };

async function pausedGalaxy() {
  const { engine, host } = await exampleOnMock('many-objects', { width: 800, height: 600 });
  engine.step();
  engine.get(Clock).paused = true;
  const gems = Array.from(engine.get(World).query(Gem), ([entity]) => entity);
  const picker = engine.get(Picker);
  const looks = engine.get(Looks);
  const point = gems
    .map((gem) => picker.project(gem.position))
    .find(({ x, y }) => Math.hypot(x - 400, y - 300) < 100);
  return {
    ...{ engine, host, gems, picker, point },
    selection: engine.get(Selection),
    wearing: (look: 'hovered' | 'selected') =>
      gems.filter((gem) => gem.get(MeshInstance).material === looks[look]).map(({ id }) => id),
    moveTo({ x, y }) {
      host.input.movePointer(x, y);
      engine.step();
    },
  };
}

it('moves 10,000 entities, and draws them in one call for each shape', async () => {
  const { engine, host } = await exampleOnMock('many-objects');
  const places = () => Array.from(engine.get(World).query(Gem), ([gem]) => gem.position.x);
  engine.step();
  const before = places();
  engine.step();
  expect(places().filter((x, at) => x !== before[at])).toHaveLength(10_000);

  const { objects, draws } = engine.get(MeshRenderer).stats;
  expect(draws).toBe(4);
  expect(objects).toBeGreaterThan(8000);
  expect(host.gpu.lastFrame.draws.reduce((sum, { instances }) => sum + instances, 0)).toBe(objects);
});

it('lights the gem under the pointer, selects it by click or tap, and lets it go', async () => {
  const { engine, host, picker, point, wearing, moveTo } = await pausedGalaxy();
  const gem = picker.pick(point).entity;
  const { tint } = gem.get(MeshInstance);
  moveTo(point);
  expect([wearing('hovered'), wearing('selected')]).toEqual([[gem.id], []]);

  host.input.tap('MouseLeft');
  engine.step(2);
  moveTo(NOTHING_THERE);
  expect([wearing('hovered'), wearing('selected')]).toEqual([[], [gem.id]]);

  host.input.tap('MouseLeft');
  engine.step(2);
  expect(wearing('selected')).toEqual([]);
  expect(gem.get(MeshInstance).tint).toBe(tint);

  host.input.touch(1, point.x, point.y);
  host.input.lift(1, point.x, point.y);
  engine.step(2);
  expect(wearing('selected')).toEqual([gem.id]);
});

it('draws a rectangle dragged up and left, and selects the gems in it', async () => {
  const { engine, host, gems, picker, selection, wearing, moveTo } = await pausedGalaxy();
  const spriteDraws = () => host.gpu.lastFrame.draws.length - engine.get(MeshRenderer).stats.draws;
  moveTo({ x: 500, y: 400 });
  host.input.press('MouseLeft');
  moveTo({ x: 300, y: 200 });
  expect([spriteDraws(), selection.entities.size]).toEqual([1, 0]);
  host.input.release('MouseLeft');
  engine.step();
  expect(spriteDraws()).toBe(0);

  const within = (reach: number) =>
    gems.filter((gem) => {
      const { x, y } = picker.project(gem.position);
      return Math.max(Math.abs(x - 400), Math.abs(y - 300)) < reach;
    });
  const selectedOf = (some) => some.filter((gem) => selection.entities.has(gem)).length;
  expect(within(100).length).toBeGreaterThan(500);
  expect(selectedOf(within(100))).toBe(within(100).length);
  expect(selectedOf(within(120))).toBe(selection.entities.size);
  expect(wearing('selected')).toHaveLength(selection.entities.size);
});
