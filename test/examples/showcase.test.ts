import { Clock, SaveStore } from 'mortise';
import { expect, it } from 'vitest';
import { Hero, RUN_SPEED } from '../../examples/showcase/hero/hero.js';
import { BEACON, CRATES, CRYSTALS, MEADOW, RUIN, START } from '../../examples/showcase/layout.js';
import { BEST } from '../../examples/showcase/rules/best-score.js';
import { Level } from '../../examples/showcase/rules/level.js';
import { Round, TIME_LIMIT } from '../../examples/showcase/rules/round.js';
import { exampleOnMock } from './support.js';

async function openShowcase() {
  // At this height, a unit of the screen is a pixel.
  const { engine, host } = await exampleOnMock('showcase', { width: 960, height: 540 });
  const [round, clock, hero] = [engine.get(Round), engine.get(Clock), engine.get(Hero)];
  const { position } = hero.entity;
  const step = (steps: number) => {
    for (; steps > 1; steps--) {
      clock.suppressDraw();
      engine.step();
    }
    engine.step();
  };
  const tap = (control: string) => {
    host.input.tap(control);
    step(2);
  };
  const visit = (x: number, y: number, z: number) => {
    position.set(x, y, z);
    step(3);
  };
  const heard = () => host.audio.played.map(({ name }) => name);
  step(30);
  return { engine, host, round, clock, hero, position, step, tap, visit, heard };
}

it('is won at the beacon only with every crystal, and keeps only a better score', async () => {
  const { engine, round, position, step, tap, visit, heard } = await openShowcase();
  const reachBeacon = () => visit(BEACON.x, BEACON.y + 0.2, BEACON.z + 1.8);
  const gatherAll = () => CRYSTALS.forEach(({ x, y, z }) => visit(x, y - 0.5, z));
  tap('Enter');
  reachBeacon();
  expect(round.phase).toBe('playing');

  gatherAll();
  reachBeacon();
  const { score } = round;
  expect(round).toMatchObject({ phase: 'won', isRecord: true });
  expect(score).toBe(Math.ceil(round.secondsLeft * 100));
  tap('Space');
  expect(round.phase).toBe('won');
  step(90);
  expect(heard().filter((name) => name === 'gather')).toHaveLength(CRYSTALS.length);
  expect(heard()).toEqual(expect.arrayContaining(['music', 'ready', 'win', 'boom']));

  tap('Enter');
  expect([round.phase, round.gathered, position.z]).toEqual([
    'playing',
    0,
    expect.closeTo(START.z, 1),
  ]);
  step(30);
  gatherAll();
  reachBeacon();
  expect(round).toMatchObject({ phase: 'won', isRecord: false });
  expect(await engine.get(SaveStore).read(BEST)).toEqual({ points: score });
});

it('fishes the hero out of the sea, needs a crate for the ruin, and runs out of time', async () => {
  const { engine, host, round, position, step, tap, visit, heard } = await openShowcase();
  tap('Enter');
  step(20);
  visit(0, 0.2, 28);
  step(40);
  expect(heard()).toContain('splash');
  expect(position.z).toBeCloseTo(START.z, 1);

  const wall = RUIN.z + RUIN.depth / 2;
  visit(RUIN.x - 1.4, MEADOW + 0.05, wall + 1);
  host.input.press('KeyW');
  tap('Space');
  step(60);
  expect(position.y).toBeCloseTo(MEADOW, 1);

  visit(CRATES[0].x, MEADOW + 0.05, CRATES[0].z + 1.2);
  step(150);
  expect(engine.get(Level).pieces[0].position.z).toBeCloseTo(wall + 0.5, 1);

  round.secondsLeft = 1.5;
  step(91);
  expect(round.phase).toBe('lost');
  expect(heard().slice(-2)).toEqual(['tick', 'lose']);
  expect(await engine.get(SaveStore).list()).toEqual([]);
});

it('is played with a gamepad', async () => {
  const { host, round, clock, hero, position, step, tap } = await openShowcase();
  host.input.setAnalog('GamepadLeftY', -1);
  step(10);
  expect(position.z).toBeCloseTo(START.z, 1);
  tap('GamepadStart');
  step(40);
  expect(hero.character.velocity.z).toBeCloseTo(-RUN_SPEED, 1);
  tap('GamepadA');
  expect(hero.character.velocity.y).toBeGreaterThan(5);

  tap('GamepadStart');
  const { secondsLeft } = round;
  step(10);
  expect([clock.paused, round.secondsLeft]).toEqual([true, secondsLeft]);
  tap('GamepadBack');
  expect([clock.paused, round.secondsLeft]).toEqual([false, expect.closeTo(TIME_LIMIT, 1)]);
});

it('is played with two thumbs', async () => {
  const { host, round, clock, hero, step } = await openShowcase();
  const { velocity } = hero.character;
  const tapAt = (x: number, y: number) => {
    host.input.touch(2, x, y);
    step(1);
    host.input.lift(2, x, y);
    step(1);
  };
  tapAt(480, 270);
  expect(round.phase).toBe('playing');

  host.input.touch(1, 200, 400);
  step(1);
  host.input.touch(1, 172, 400);
  step(40);
  expect([velocity.x, velocity.z]).toEqual([
    expect.closeTo(-RUN_SPEED / 2, 1),
    expect.closeTo(0, 1),
  ]);
  tapAt(860, 440);
  expect(velocity.y).toBeGreaterThan(5);
  host.input.lift(1, 172, 400);
  step(60);
  expect(velocity.x).toBeCloseTo(0, 2);

  tapAt(930, 30);
  expect(clock.paused).toBe(true);
  tapAt(860, 440);
  step(2);
  expect([clock.paused, hero.character.grounded]).toEqual([false, true]);
});
