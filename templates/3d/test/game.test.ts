import { expect, test } from 'vitest';
import { Score } from '../src/score.js';
import { startGame } from './start-game.js';

test('rolling into a gem collects it', async () => {
  const { engine, host } = await startGame();
  engine.step(60); // one second
  expect(engine.get(Score).points).toBe(0);

  host.input.press('ArrowRight');
  engine.step(120);

  expect(engine.get(Score).points).toBe(1);
  expect(host.gpu.lastFrame.draws).not.toHaveLength(0);
});
