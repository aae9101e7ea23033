import { join } from 'node:path';
import { Clock, Surface } from 'mortise';
import { expect, it } from 'vitest';
import { game } from '../../examples/custom-effect/game.js';
import { Lens } from '../../examples/custom-effect/lens.js';
import { Waves } from '../../examples/custom-effect/waves.js';
import { onDawn } from '../support/engines.js';
import { difference } from '../support/pictures.js';
import { exampleOnMock, EXAMPLES } from './support.js';

it('draws all the pillars at once, then the post effect, then the sprites', async () => {
  const { engine, host } = await exampleOnMock('custom-effect');
  engine.step(2);
  const { draws } = host.gpu.lastFrame;
  const own = draws.flatMap(({ descriptor }) => descriptor.fragment?.entryPoint ?? []);
  expect(own.filter((name) => /^(lit|lens|dissolve)$/.test(name))).toEqual([
    'lit',
    'lens',
    'dissolve',
  ]);
  expect(draws[0].instances).toBeGreaterThan(400);
});

// On Dawn, because the mock compiles no WGSL.
it('gives another picture for each technique and variant', async () => {
  const root = join(EXAMPLES, 'custom-effect');
  const { engine } = await onDawn({ modules: [game] }, { root, width: 96, height: 64 });
  engine.get(Clock).paused = true;
  const look = async () => {
    engine.step();
    return (await engine.get(Surface).read()).data;
  };
  const lit = await look();
  for (const technique of ['toon', 'hologram']) {
    engine.get(Waves).material.technique = technique;
    expect(difference(await look(), lit), technique).toBeGreaterThan(50);
  }
  engine.get(Waves).material.technique = 'lit';
  expect(difference(await look(), lit)).toBe(0);
  engine.get(Lens).halftone = true;
  expect(difference(await look(), lit)).toBeGreaterThan(50);
});
