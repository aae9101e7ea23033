import { Particles, Surface } from 'mortise';
import { expect, it } from 'vitest';
import { game } from '../../examples/fireworks/game.js';
import { Launcher } from '../../examples/fireworks/launcher.js';
import { SKY_HEIGHT } from '../../examples/fireworks/night.js';
import { FUSE, SHELLS, SPARKS } from '../../examples/fireworks/shells.js';
import { onDawn } from '../support/engines.js';
import { keepPicture, pixelAt } from '../support/pictures.js';

it('bursts a shell into sparks where the sky was clicked', async () => {
  const { engine, host } = await onDawn({ modules: [game] }, { width: 160, height: 100 });
  const particles = engine.get(Particles);
  engine.get(Launcher).automatic = false;
  host.input.movePointer(120, 30);
  host.input.tap('MouseLeft');
  engine.step();
  host.window.resize(0, 0);
  engine.step(FUSE * 60 - 2);
  const [{ position }] = await particles.pool(SHELLS[0]).read();
  expect(Math.hypot(position[0] - 0.4 * SKY_HEIGHT, position[1] - 0.7 * SKY_HEIGHT)).toBeLessThan(
    1,
  );

  engine.step(10);
  host.window.resize(160, 100);
  engine.step();
  const counts = await Promise.all(SPARKS.map((kind) => particles.pool(kind).count()));
  expect(counts.reduce((sum, { alive }) => sum + alive, 0)).toBeGreaterThan(1000);
  const picture = await engine.get(Surface).read();
  keepPicture('fireworks', picture);
  expect(Math.max(...pixelAt(picture, 120, 30).slice(0, 3))).toBeGreaterThan(200);
  expect(Math.max(...pixelAt(picture, 20, 30).slice(0, 3))).toBeLessThan(100);
});
