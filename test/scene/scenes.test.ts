import {
  bind,
  createEngine,
  Device,
  Scenes,
  SceneTextures,
  sceneTextures,
  SceneTimers,
  Sprite,
  sprites,
  RenderTargets,
  renderTargets,
  TextureCache,
  timers,
  token,
  withServices,
  World,
} from 'mortise';
import { encodePng } from 'mortise/imaging';
import { testHost } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { deferred, settle, survivors } from '../support/async.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { solid } from '../support/pictures.js';

const Level = token<unknown>('Level');
const png = encodePng(solid([255, 0, 0, 255]));
const withScenes = (...scenes) => ({
  modules: [{ name: 'game', needs: [sprites, timers, renderTargets, sceneTextures], scenes }],
});

function traced(trace, name) {
  const make = () => (trace.push(`make ${name}`), { dispose: () => trace.push(`dispose ${name}`) });
  return {
    name,
    bindings: [bind(Level).toResult(make)],
    start: withServices([], () => trace.push(`start ${name}`)),
  };
}

describe('scenes', () => {
  it('open with the first of the last module, or the one asked for', async () => {
    const modules = [
      {
        name: 'game',
        needs: [{ name: 'plugin', scenes: [{ name: 'settings' }] }],
        scenes: [{ name: 'title' }, { name: 'play' }],
      },
    ];
    expect((await onMock({ modules })).engine.get(Scenes)).toMatchObject({
      current: 'title',
      names: ['settings', 'title', 'play'],
    });
    expect((await onMock({ modules, scene: 'play' })).engine.get(Scenes).current).toBe('play');

    const host = testHost();
    await expect(createEngine({ host, modules, scene: 'typo' })).rejects.toEqual(
      failure('unknown-name', 'settings, title, play'),
    );
    expect(host.gpu.live.devices).toBe(0);
  });

  it('switch at the end of the update that asked, with no waiting', async () => {
    const trace = [];
    const { engine } = await onMock(withScenes(traced(trace, 'a'), traced(trace, 'b')));
    const [scenes, world] = [engine.get(Scenes), engine.get(World)];
    for (const name of ['first', 'second']) {
      world.create().add({
        update: () => (void scenes.switchTo('b'), trace.push(`${name} in ${scenes.current}`)),
      });
    }
    trace.length = 0;
    engine.step(2);
    expect(trace).toEqual(['make b', 'first in a', 'second in a', 'dispose a', 'start b']);
  });

  it('free the entities, timers, textures and targets of the old one', async () => {
    const play = {
      name: 'play',
      bindings: [
        bind(Level).toAsyncResult((textures) => textures.load('a.png'), [SceneTextures]),
        bind(token('Minimap')).toResult(
          (targets) => targets.create({ label: 'minimap' }),
          [RenderTargets],
        ),
      ],
      start: withServices([World, Level], (world, texture) =>
        world.create().add(new Sprite(texture as never)),
      ),
    };
    const { engine, host } = await onMock(withScenes(play, { name: 'empty' }), {
      files: { 'a.png': png },
    });
    const [[entity]] = engine.get(World).query();
    const tick = vi.fn();
    const timer = engine.get(SceneTimers).every(0.1, tick);
    engine.step();
    expect(host.gpu.lastFrame.draws).toHaveLength(1);

    await engine.get(Scenes).switchTo('empty');
    engine.step(60);
    expect([
      entity.alive,
      timer.active,
      tick.mock.calls.length,
      engine.get(TextureCache).count,
    ]).toEqual([false, false, 0, 0]);
    expect(
      engine
        .get(Device)
        .resources()
        .filter(({ kind }) => kind === 'texture'),
    ).toEqual([{ label: 'surface', kind: 'texture' }]);
    expect(host.gpu.lastFrame.draws).toEqual([]);
  });

  it('keep a texture that both use, without reading it again', async () => {
    const scene = (name) => ({
      name,
      bindings: [bind(Level).toAsyncResult((textures) => textures.load('a.png'), [SceneTextures])],
    });
    const { engine, host } = await onMock(withScenes(scene('a'), scene('b')), {
      files: { 'a.png': png },
    });
    const texture = engine.get(Level);
    await engine.get(Scenes).switchTo('b');
    expect(engine.get(Level)).toBe(texture);
    expect(host.files.reads).toEqual(['/a.png']);
    expect(engine.get(TextureCache).references(texture as never)).toBe(1);
  });

  describe('that load', () => {
    async function loading(options = {}) {
      const load = deferred<object>();
      const trace = [];
      const slow = traced(trace, 'slow');
      slow.bindings.push(bind(token('Data')).toAsyncResult(() => load.promise));
      const { engine, host } = await onMock(
        withScenes({ name: 'a' }, { name: 'b' }, slow),
        options,
      );
      const scenes = engine.get(Scenes);
      const done = scenes.switchTo('slow');
      await settle();
      return { engine, host, scenes, load, done, trace };
    }

    it('let the current one run meanwhile, however often they are asked for', async () => {
      const { engine, scenes, load, done, trace } = await loading();
      const { update } = engine
        .get(World)
        .create()
        .add({ update: vi.fn(() => scenes.switchTo('slow')) });
      engine.step(3);
      load.resolve({});
      await done;
      expect(update).toHaveBeenCalledTimes(3);
      expect(trace).toEqual(['make slow', 'start slow']);
    });

    it('leave the current one in place when they fail, and say so', async () => {
      const { host, scenes, load, done, trace } = await loading({ quiet: true });
      load.reject(new Error('offline'));
      await expect(done).rejects.toEqual(failure('start-failed', 'offline'));
      expect([scenes.current, host.log.errors.length, trace]).toEqual([
        'a',
        1,
        ['make slow', 'dispose slow'],
      ]);
    });

    it.each([
      ['a later switch', ({ scenes }) => scenes.switchTo('b')],
      ['the end of the engine', ({ engine }) => engine.dispose()],
    ])('are dropped and disposed when overtaken by %s', async (_, overtake) => {
      const game = await loading();
      await overtake(game);
      await expect(game.done).rejects.toEqual(failure('cancelled'));
      game.load.resolve({ dispose: () => game.trace.push('dispose data') });
      await settle();
      expect(game.trace.toSorted()).toEqual(['dispose data', 'dispose slow', 'make slow']);
    });
  });

  it("may switch from the first one's start", async () => {
    const boot = {
      name: 'boot',
      start: withServices([Scenes], (scenes) => scenes.switchTo('title')),
    };
    const { engine } = await onMock(withScenes(boot, { name: 'title' }));
    expect(engine.get(Scenes).current).toBe('title');
  });

  it('leave nothing in memory after 1,000 switches', async () => {
    const references = [];
    const remember = (world) =>
      references.push(new WeakRef(world), new WeakRef(world.create().add({ update: () => world })));
    const { engine } = await onMock(
      withScenes({ name: 'play', start: withServices([World], remember) }),
    );
    for (let count = 0; count < 1000; count++) {
      await engine.get(Scenes).switchTo('play');
      engine.step();
    }
    expect(references).toHaveLength(2002);
    expect(await survivors(references)).toBe(2);
  });
});
