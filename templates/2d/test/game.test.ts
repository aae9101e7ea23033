import { expect, test } from 'vitest';
import { Score } from '../src/score.js';
import { Stars } from '../src/star.js';
import { startGame } from './start-game.js';

test('steering under a star catches it', async () => {
  const { engine, host } = await startGame();
  engine.get(Stars).create(640);

  host.input.press('ArrowRight');
  engine.step(30); // half a second
  host.input.release('ArrowRight');
  engine.step(160);

  expect(engine.get(Score).points).toBe(1);
  expect(host.gpu.lastFrame.draws).not.toHaveLength(0);
});
