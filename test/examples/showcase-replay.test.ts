// If a change to the game or the simulation is meant, record again: node scripts/record-showcase.js
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bind, Files, SaveStore, wrap } from 'mortise';
import { diskFiles } from 'mortise/node';
import { replay } from 'mortise/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { game } from '../../examples/showcase/game.js';
import { Hero } from '../../examples/showcase/hero/hero.js';
import { BEACON, CRYSTALS, distance } from '../../examples/showcase/layout.js';
import { BEST } from '../../examples/showcase/rules/best-score.js';
import { Round } from '../../examples/showcase/rules/round.js';
import { EXAMPLES } from './support.js';

const recorded = readFileSync(new URL('showcase.replay.json', import.meta.url));
const files = bind(Files).toValue(diskFiles(join(EXAMPLES, 'showcase')));

it('reaches the goal as it did in Chromium, hash for hash', { timeout: 180_000 }, async () => {
  // A replay touches no real save, so this looks at what the game asks to have stored.
  const watched = wrap(SaveStore).withResult((store) => {
    vi.spyOn(store, 'write');
    return store;
  });
  const overrides = [files, watched];
  const { engine, host } = await replay(recorded, { modules: [game], overrides, draw: false });
  onTestFinished(() => engine.dispose());

  const round = engine.get(Round);
  expect(round).toMatchObject({ phase: 'won', gathered: CRYSTALS.length, isRecord: true });
  expect(distance(engine.get(Hero).entity.position, BEACON)).toBeLessThan(3);
  expect(round.score).toBeGreaterThan(3000);
  const { write } = engine.get(SaveStore);
  expect(write).toHaveBeenCalledExactlyOnceWith(BEST, { points: round.score });
  expect(write).toHaveResolved();
  expect([host.log.errors, host.log.warnings, host.gpu.errors]).toEqual([[], [], []]);
});

it('parts from the recording if the hero is a little heavier', async () => {
  const heavier = wrap(Hero).withResult((hero) => {
    hero.character.gravityScale *= 1.05;
    return hero;
  });
  await expect(
    replay(recorded, { modules: [game], overrides: [files, heavier], draw: false }),
  ).rejects.toMatchObject({ difference: { parts: ['transforms'] } });
});
