import { expect, it } from 'vitest';
import { EFFECTS, THEME } from '../../examples/shooter/sound/scores.js';
import { synthesize } from '../../examples/shooter/sound/synth.js';
import { exampleOnMock } from './support.js';

it('plays a theme and a fight, and mutes at M, even while paused', async () => {
  const { engine, host } = await exampleOnMock('shooter', { width: 0, height: 0 });
  const tap = (key: string) => (host.input.tap(key), engine.step(2));
  const heard = () => new Set(host.audio.played.map(({ name }) => name));
  expect(heard()).toEqual(new Set(['theme']));
  tap('Enter');
  host.input.press('Space');
  for (let second = 0; second < 30 && !heard().has('blast'); second++) engine.step(60);
  expect([...heard()]).toEqual(expect.arrayContaining(['shot', 'blast']));

  tap('KeyM');
  expect(new Set(host.audio.playing.map(({ volume }) => volume))).toEqual(new Set([0]));
  tap('KeyP');
  tap('KeyM');
  expect(host.audio.played[0]).toMatchObject({ volume: 0.6, paused: false, ended: false });
});

it.each(Object.entries({ ...EFFECTS, theme: THEME }))(
  'makes %s audible, unclipped, and silent at both ends',
  (_, notes) => {
    const samples = synthesize(notes);
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.1);
    expect(peak).toBeLessThan(1);
    expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBeLessThan(0.001);
  },
);
