import { Clock, Device, Random, Scenes, TextureCache, World, wrap } from 'mortise';
import type { Binding, ComponentType } from 'mortise';
import type { TestHostOptions } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { DecorRandom } from '../../examples/shooter/effects/decor-random.js';
import { Explosion } from '../../examples/shooter/effects/explosion.js';
import { Enemies, Enemy } from '../../examples/shooter/enemies/enemy.js';
import { KINDS, type EnemyKind } from '../../examples/shooter/enemies/kinds.js';
import { Orb, Orbs } from '../../examples/shooter/enemies/orb.js';
import type { Path } from '../../examples/shooter/enemies/paths.js';
import { planWave } from '../../examples/shooter/enemies/plan-wave.js';
import { CENTRE, FIELD, isInField } from '../../examples/shooter/field.js';
import { Pickups } from '../../examples/shooter/rules/pickup.js';
import { PICKUP_POINTS } from '../../examples/shooter/rules/rewards.js';
import { Scoreboard } from '../../examples/shooter/rules/scoreboard.js';
import { GRACE_SECONDS } from '../../examples/shooter/rules/ship-damage.js';
import { Bolt } from '../../examples/shooter/ship/bolt.js';
import { Ship } from '../../examples/shooter/ship/ship.js';
import { Waves } from '../../examples/shooter/enemies/waves.js';
import { ShooterBot } from './shooter-bot.js';
import { exampleOnMock } from './support.js';

const GRACE_STEPS = GRACE_SECONDS * 60;
/** Nothing is drawn to an empty window, which makes a long game quick. */
const HIDDEN = { width: 0, height: 0 };

async function openShooter(options: TestHostOptions = {}, overrides: Binding[] = []) {
  const { engine, host } = await exampleOnMock('shooter', options, overrides);
  const all = (type: ComponentType) => [...engine.get(World).query(type)].map(([one]) => one);
  const ship = () => all(Ship)[0].position;
  return {
    ...{ engine, host, all, ship },
    scoreboard: engine.get(Scoreboard),
    scene: () => engine.get(Scenes).current,
    tap(control: string) {
      host.input.tap(control);
      engine.step(2);
    },
    shootShip() {
      engine.get(Orbs).create({ from: ship(), heading: 0, speed: 0 });
      engine.step();
    },
    parkEnemy(kind: EnemyKind, x: number, y: number) {
      const path: Path = (_, place) => place.set(x, y);
      return engine.get(Enemies).create({ kind, path, delay: 0, pace: 1, armour: 1, reload: 1 });
    },
  };
}

async function startGame(options?: TestHostOptions, overrides?: Binding[]) {
  const game = await openShooter(options, overrides);
  game.tap('Enter');
  return game;
}

/** A game with no enemies but those that the test places. */
function startEmptyGame(options?: TestHostOptions) {
  const noWaves = wrap(Waves).withResult((waves) => Object.assign(waves, { launch() {} }));
  return startGame(options, [noWaves]);
}

describe('controls', () => {
  it.each(['Space', 'Enter', 'GamepadA', 'GamepadStart'])('starts on %s', async (control) => {
    const { engine, scene, tap, all } = await openShooter();
    engine.step(60);
    expect(scene()).toBe('title');
    tap(control);
    expect(scene()).toBe('play');
    expect(all(Ship)).toHaveLength(1);
  });

  it('flies by keys and by stick, and never leaves the field', async () => {
    const { engine, host, ship } = await startEmptyGame();
    host.input.press('ArrowLeft');
    engine.step(10);
    expect(ship().x).toBeCloseTo(CENTRE - 120, 2);
    host.input.release('ArrowLeft');
    host.input.setAnalog('GamepadLeftX', 1);
    host.input.setAnalog('GamepadLeftY', 1);
    engine.step(120);
    expect([ship().x, ship().y]).toEqual([FIELD.width - 56, FIELD.height - 56]);
  });

  it.each([
    { width: 800, height: 600, pixelRatio: 1, area: { x: 150, y: 0, width: 500, height: 600 } },
    { width: 400, height: 800, pixelRatio: 2.5, area: { x: 0, y: 400, width: 1000, height: 1200 } },
  ])('fits the field to $width×$height at $pixelRatio, and follows the pointer', async (size) => {
    const { engine, host, ship, all } = await startEmptyGame();
    const { area } = size;
    const pixel = [area.x + area.width * 0.25, area.y + area.height * 0.75] as const;
    host.window.resize(size.width, size.height, size.pixelRatio);
    host.input.movePointer(...pixel);
    host.input.press('MouseLeft');
    engine.step(60);
    expect([ship().x, ship().y].map(Math.round)).toEqual([250, 900]);
    expect(all(Bolt)).not.toEqual([]);
    for (const { scissor } of host.gpu.lastFrame.draws) expect(scissor).toEqual(area);

    host.input.release('MouseLeft');
    host.input.touch(1, ...pixel);
    engine.step(60);
    expect([ship().x, ship().y].map(Math.round)).toEqual([250, 770]);
  });
});

describe('rules', () => {
  it.each(Object.values(KINDS))('scores $points for a $art, on hit $health', async (kind) => {
    const { engine, host, scoreboard, parkEnemy, all } = await startEmptyGame(HIDDEN);
    const entity = parkEnemy({ ...kind, weapon: undefined, loot: 0 }, CENTRE, 700);
    const enemy = entity.get(Enemy);
    host.input.press('Space');
    for (let step = 0; step < 2000 && entity.alive; step++) {
      expect(scoreboard.score).toBe(0);
      engine.step();
    }
    expect([scoreboard.score, enemy.health]).toEqual([kind.points, 0]);
    expect(all(Explosion)).not.toEqual([]);
  });

  it('has enemies fire at the ship, but never from too close to dodge', async () => {
    const { engine, scoreboard, parkEnemy, all, ship } = await startEmptyGame();
    const near = parkEnemy(KINDS.gunship, CENTRE, ship().y - 200);
    engine.step(140);
    expect([all(Orb).length, scoreboard.lives]).toEqual([0, 3]);
    near.destroy();
    parkEnemy(KINDS.gunship, 200, 400);
    engine.step(140);
    expect(all(Orb)).toHaveLength(3);
    engine.step(140);
    expect(scoreboard.lives).toBe(2);
  });

  it('takes a life for a hit, and no more until the grace has passed', async () => {
    const { engine, scoreboard, shootShip, parkEnemy, ship } = await startEmptyGame();
    shootShip();
    engine.step(GRACE_STEPS - 5);
    shootShip();
    expect(scoreboard.lives).toBe(2);
    engine.step(10);
    parkEnemy(KINDS.diver, ship().x, ship().y);
    engine.step();
    expect(scoreboard.lives).toBe(1);
  });

  it('gives a second barrel, a life and a shield for the pick-ups', async () => {
    const { engine, scoreboard, shootShip, ship, tap, all } = await startEmptyGame();
    for (const kind of ['power', 'life', 'shield'] as const) {
      engine.get(Pickups).create(kind, ship());
    }
    engine.step();
    shootShip();
    tap('Space');
    expect(scoreboard).toMatchObject({ lives: 4, score: 3 * PICKUP_POINTS });
    expect(all(Bolt)).toHaveLength(2);
  });

  it('ends with the last life, keeps the best score, and starts afresh', async () => {
    const { engine, scoreboard, shootShip, scene, tap, all } = await startEmptyGame();
    scoreboard.award(700);
    for (let life = 0; life < 3; life++) {
      engine.step(GRACE_STEPS + 1);
      shootShip();
    }
    expect([scoreboard.lives, all(Ship).length, scene()]).toEqual([0, 0, 'play']);
    engine.step(100);
    tap('Space');
    expect([scoreboard.score, scene()]).toEqual([700, 'game-over']);
    engine.step(30);
    tap('Space');
    expect(scene()).toBe('play');
    expect(scoreboard).toMatchObject({ score: 0, best: 700, lives: 3, wave: 1 });
  });

  it('holds everything still while paused', async () => {
    const { engine, host, tap, all } = await startGame();
    const state = () => [Ship, Enemy, Bolt].flatMap(all).map(({ position: { x, y } }) => [x, y]);
    host.input.press('Space');
    engine.step(130);
    tap('KeyP');
    const before = state();
    host.input.press('ArrowLeft');
    engine.step(100);
    expect(before.length).toBeGreaterThan(3);
    expect(state()).toEqual(before);
    tap('KeyP');
    expect(state()).not.toEqual(before);
  });

  it('pauses on a second finger, and restarts from a pause', async () => {
    const { engine, host, scoreboard, tap } = await startGame();
    scoreboard.award(100);
    for (const id of [1, 2]) host.input.touch(id, 400, 300);
    engine.step(5);
    expect(engine.get(Clock).paused).toBe(true);
    for (const id of [1, 2]) host.input.lift(id, 400, 300);
    tap('KeyR');
    expect([engine.get(Clock).paused, scoreboard.score]).toEqual([false, 0]);
  });
});

describe('leaks', () => {
  it('leaves no entity behind once shots, enemies and explosions are over', async () => {
    const { engine, host, parkEnemy } = await startEmptyGame();
    const world = engine.get(World);
    const atRest = world.size;
    parkEnemy({ ...KINDS.gunship, loot: 1 }, CENTRE, 300);
    host.input.press('Space');
    engine.step(130);
    expect(world.size).toBeGreaterThan(atRest + 10);
    host.input.release('Space');
    engine.step(400);
    expect(world.size).toBe(atRest);
  });

  it('holds no more entities or GPU resources after many restarts', async () => {
    const { engine, host, tap } = await startGame();
    host.input.press('Space');
    const playAndRestart = () => {
      // The same game each time, so that buffers have no honest reason to grow.
      engine.get(Random).reseed(1);
      engine.step(200);
      const entities = [...engine.get(World).query()];
      tap('KeyR');
      expect(entities.filter(([{ alive }]) => alive)).toEqual([]);
      return {
        ...host.gpu.live,
        entities: engine.get(World).size,
        resources: engine.get(Device).resources().length,
        cached: engine.get(TextureCache).count,
      };
    };
    playAndRestart();
    const settled = playAndRestart();
    for (let restart = 0; restart < 12; restart++) expect(playAndRestart()).toEqual(settled);
    await engine.dispose();
    expect(host.gpu.live).toEqual({ buffers: 0, textures: 0, devices: 0, listeners: 0 });
  });
});

describe('whole games', () => {
  async function botGame(seed: number, seconds: number, overrides: Binding[] = []) {
    const { engine, host, scoreboard, scene } = await startGame({ seed, ...HIDDEN }, overrides);
    const bot = new ShooterBot(engine, host.input);
    const history: { score: number; lives: number; wave: number }[] = [];
    while (scene() === 'play' && engine.get(Clock).time < seconds) {
      bot.play();
      history.push({ ...scoreboard });
    }
    return history;
  }

  it('plays the same game from the same seed, whatever the sparks do', async () => {
    const otherSparks = wrap(DecorRandom).withResult((random) => random.fork());
    const first = await botGame(5, 30);
    expect(await botGame(5, 30, [otherSparks])).toEqual(first);
    expect(await botGame(6, 30)).not.toEqual(first);
  });

  it('is fair at first, and in the end too hard, for a bot that dodges', async () => {
    const history = await botGame(1, 900);
    expect(history.find(({ wave }) => wave === 6)?.lives).toBeGreaterThanOrEqual(3);
    expect(history.at(-1)?.lives).toBe(0);
  });

  it('soon beats a player who only holds fire', async () => {
    const { engine, host, scene } = await startGame(HIDDEN);
    host.input.press('Space');
    engine.step(60 * 60);
    expect(scene()).toBe('game-over');
  });

  it('plans larger, faster waves of every kind, which come from out of sight', async () => {
    const { engine } = await openShooter();
    const waves = [1, 4, 12].map((wave) => planWave(wave, engine.get(Random)));
    for (const at of [1, 2]) {
      expect(waves[at].length).toBeGreaterThan(waves[at - 1].length);
      expect(waves[at][0].pace).toBeGreaterThan(waves[at - 1][0].pace);
    }
    expect(new Set(waves.flat().map(({ kind }) => kind))).toEqual(new Set(Object.values(KINDS)));
    const { position } = engine.get(World).create();
    for (const { path } of waves.flat()) {
      path(0, position);
      expect(isInField(position, 100)).toBe(false);
    }
  });
});
