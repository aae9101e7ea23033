import { expect, it } from 'vitest';
import { FEWEST, MOST, Swarm } from '../../examples/sprite-stress/swarm.js';
import { exampleOnMock } from './support.js';

const INDICES_PER_SPRITE = 6;

it('draws every sprite, from eight textures, in one call', async () => {
  const { engine, host } = await exampleOnMock('sprite-stress');
  engine.step();
  const { draws } = host.gpu.lastFrame;
  expect(draws.map(({ count }) => count)).toEqual([5000 * INDICES_PER_SPRITE]);
  expect(new Set(draws[0].textures).size).toBe(8);
});

it('doubles and halves by key, click and tap, within its limits', async () => {
  const { engine, host } = await exampleOnMock('sprite-stress', { width: 0, height: 0 });
  const afterTaps = (control: string, times = 1) => {
    for (let tap = 0; tap < times; tap++) {
      host.input.tap(control);
      engine.step(2);
    }
    return engine.get(Swarm).count;
  };
  const afterTouch = (...fingers: number[]) => {
    for (const id of fingers) host.input.touch(id, 0, 0);
    engine.step();
    for (const id of fingers) host.input.lift(id, 0, 0);
    engine.step();
    return engine.get(Swarm).count;
  };
  expect([afterTaps('ArrowUp'), afterTaps('MouseLeft')]).toEqual([10_000, 20_000]);
  expect([afterTaps('ArrowDown'), afterTaps('MouseRight')]).toEqual([10_000, 5000]);
  expect([afterTouch(1, 2), afterTouch(1)]).toEqual([2500, 5000]);
  expect([afterTaps('ArrowDown', 5), afterTaps('ArrowUp', 10)]).toEqual([FEWEST, MOST]);
});

it('bounces the sprites off the edges', async () => {
  const { engine } = await exampleOnMock('sprite-stress', { width: 0, height: 0 });
  const { x, y, count } = engine.get(Swarm);
  const before = x.slice(0, count);
  engine.step(1200);
  expect(before.filter((place, at) => place !== x[at]).length).toBeGreaterThan(count * 0.99);
  expect([x, y].flatMap((axis) => [...axis.filter((at) => at < 0 || at > 1)])).toEqual([]);
});
