import { Bloom, Camera, Fxaa, MeshRenderer, PointLight, World } from 'mortise';
import { expect, it } from 'vitest';
import { exampleOnMock } from './support.js';

it('moves 400 lights, and draws four cascades and three spot shadows', async () => {
  const { engine, host } = await exampleOnMock('many-lights');
  const places = () =>
    Array.from(engine.get(World).query(PointLight), ([{ position }]) => position.x);
  engine.step();
  const before = places();
  engine.step();
  expect(places().filter((x, at) => x !== before[at])).toHaveLength(400);
  expect(engine.get(MeshRenderer).stats.lights).toBeGreaterThan(150);
  expect(host.gpu.lastFrame.passes.filter(({ color }) => color.length === 0)).toHaveLength(7);
});

it('does less with bloom off, and less again with FXAA off', async () => {
  const { engine, host } = await exampleOnMock('many-lights');
  const draws = () => {
    engine.step(2);
    return host.gpu.lastFrame.draws.length - engine.get(MeshRenderer).stats.shadowDraws;
  };
  const withBoth = draws();
  engine.get(Bloom).enabled = false;
  const withFxaa = draws();
  engine.get(Fxaa).enabled = false;
  expect(withFxaa).toBeLessThan(withBoth);
  expect(draws()).toBeLessThan(withFxaa);
});

it('flies towards the altar on W', async () => {
  const { engine, host } = await exampleOnMock('many-lights', { width: 0, height: 0 });
  const { position } = engine.get(World).query(Camera).first;
  const before = Math.hypot(position.x, position.z);
  host.input.press('KeyW');
  engine.step(60);
  expect(before - Math.hypot(position.x, position.z)).toBeCloseTo(5, 0);
});
