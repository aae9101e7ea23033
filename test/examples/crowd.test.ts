import { Animator, MeshInstance, MeshRenderer, World } from 'mortise';
import { expect, it } from 'vitest';
import { exampleOnMock } from './support.js';

it('draws 300 foxes, in their own poses and colours, with a draw for each mesh', async () => {
  const { engine } = await exampleOnMock('crowd');
  engine.step();
  const world = engine.get(World);
  const playing = Array.from(world.query(Animator), ([, { layers }]) => layers[0].playbacks[0]);
  const tints = Array.from(world.query(MeshInstance))
    .filter(([{ name }]) => name === 'Jumper')
    .map(([, { tint }]) => tint);
  expect(new Set(playing.map(({ time }) => time)).size).toBe(300);
  expect(new Set(playing.map(({ clip }) => clip.name)).size).toBe(4);
  expect(new Set(tints).size).toBe(7);

  const { objects, draws, shadowDraws } = engine.get(MeshRenderer).stats;
  expect(objects).toBeGreaterThan(400);
  // The fox's three meshes and the snow; then the fox's again for shadows.
  expect([draws, shadowDraws]).toEqual([4, 3]);
});

it('keeps the walkers and runners on their rings, and the rest in their places', async () => {
  const { engine } = await exampleOnMock('crowd', { width: 0, height: 0 });
  const foxes = Array.from(engine.get(World).query(Animator), ([{ position }, { layers }]) => ({
    position,
    start: position.toJSON(),
    travels: ['Walk', 'Run'].includes(layers[0].playbacks[0].clip.name),
  }));
  engine.step(120);
  for (const { position, start, travels } of foxes) {
    const moved = Math.hypot(position.x - start.x, position.z - start.z);
    if (travels) expect(moved).toBeGreaterThan(1.4);
    else expect(moved).toBeCloseTo(0, 5);
    expect(Math.hypot(position.x, position.z)).toBeCloseTo(Math.hypot(start.x, start.z), 1);
  }
});
