import {
  bind,
  Clock,
  contribute,
  createEngine,
  defineModule,
  Device,
  Effects,
  Input,
  listToken,
  Logger,
  Scenes,
  Systems,
  TextureCache,
  token,
  withServices,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { settle } from '../support/async.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token<unknown>(name));

/** A module whose service and hooks say when they run. */
function traced(trace: string[], name: string, needs = []) {
  const make = () => (trace.push(`make ${name}`), { dispose: () => trace.push(`dispose ${name}`) });
  const slowly = (what) =>
    withServices([], () => settle().then(() => trace.push(`${what} ${name}`)));
  return defineModule({
    name,
    needs,
    bindings: [bind(token(name)).toResult(make)],
    start: slowly('start'),
    stop: slowly('stop'),
  });
}

describe('starting and disposing', () => {
  it('starts each module once, after what it needs, and stops in reverse', async () => {
    const trace = [];
    const base = traced(trace, 'base');
    const game = traced(trace, 'game', [traced(trace, 'plugin', [base]), base]);
    const engine = await createEngine({ host: testHost(), modules: [game, base] });
    expect(trace.splice(0)).toEqual(
      ['base', 'plugin', 'game'].flatMap((name) => [`make ${name}`, `start ${name}`]),
    );
    await engine.dispose();
    expect(trace).toEqual(
      ['game', 'plugin', 'base'].flatMap((name) => [`stop ${name}`, `dispose ${name}`]),
    );
  });

  it('hands on an async service only once it has loaded', async () => {
    const bindings = [
      bind(B).toResult((a) => [a], [A]),
      bind(A).toAsyncResult(() => settle().then(() => 'loaded')),
    ];
    const { engine } = await onMock({ bindings });
    expect([engine.get(A), engine.get(B)]).toEqual(['loaded', ['loaded']]);
  });

  it('disposes entities, then the scene, then the engine; dependents first; never a given value', async () => {
    const trace = [];
    const disposable = (name) => ({ dispose: () => trace.push(name) });
    const { engine } = await onMock({
      bindings: [
        bind(token('Scene'))
          .toResult(() => disposable('scene'))
          .perScene(),
        bind(A).toResult(() => disposable('user'), [B, C]),
        bind(B).toResult(() => disposable('used')),
        bind(token('Alias')).toAlias(B),
        bind(C).toValue(disposable('given')),
      ],
    });
    engine.get(World).create().add(disposable('entity'));
    void engine.dispose();
    await engine.dispose();
    expect(trace).toEqual(['entity', 'scene', 'user', 'used']);
  });

  it.each([
    ['a constructor', { bindings: [bind(A).toResult(() => JSON.parse('{'))] }, 'A (in "broken")'],
    [
      'a load',
      { bindings: [bind(A).toAsyncResult(() => Promise.reject(new Error('no')))] },
      'A (in "broken")',
    ],
    [
      'a start hook',
      { start: withServices([], () => Promise.reject(new Error('no'))) },
      'broken.start',
    ],
    [
      'a service of the first scene',
      {
        bindings: [
          bind(A)
            .toResult(() => JSON.parse('{'))
            .perScene(),
        ],
      },
      'A (in "broken")',
    ],
    [
      "the first scene's start",
      { scenes: [{ name: 'title', start: withServices([], () => JSON.parse('{')) }] },
      '"title"',
    ],
  ])('disposes what it had made when %s fails', async (_, parts, where) => {
    const trace = [];
    const host = testHost();
    const modules = [traced(trace, 'good'), { name: 'broken', ...parts }];
    await expect(createEngine({ host, modules })).rejects.toEqual(failure('start-failed', where));
    expect(trace).toEqual(['make good', 'start good', 'stop good', 'dispose good']);
    expect(host.gpu.devicesCreated).toBe(1);
    expect(host.gpu.live).toEqual({ buffers: 0, textures: 0, devices: 0, listeners: 0 });
  });

  it('does not stop a module that never started', async () => {
    const stop = vi.fn();
    const modules = [
      {
        name: 'broken',
        start: withServices([], () => JSON.parse('{')),
        stop: withServices([], stop),
      },
    ];
    await expect(createEngine({ host: testHost(), modules })).rejects.toThrow();
    expect(stop).not.toHaveBeenCalled();
  });

  it('goes on disposing past a failure, and then reports them all', async () => {
    const host = testHost();
    const bindings = [A, B].map((what) =>
      bind(what).toResult(() => ({ dispose: () => JSON.parse('{') })),
    );
    const engine = await createEngine({ host, modules: [{ name: 'game', bindings }] });
    await expect(engine.dispose()).rejects.toEqual(
      failure('dispose-failed', /B failed[^]*A failed/),
    );
    expect(host.gpu.live.devices).toBe(0);
  });

  it('refuses to be used once disposed', async () => {
    const { engine } = await onMock();
    await engine.dispose();
    for (const use of [() => engine.start(), () => engine.step(), () => engine.get(Clock)]) {
      expect(use).toThrow(failure('disposed'));
    }
  });

  it('finishes the frame first when the game itself disposes the engine', async () => {
    const trace = [];
    const system = {
      update: () => void engine.dispose(),
      afterDraw: () => trace.push('drawn'),
      dispose: () => trace.push('disposed'),
    };
    const { engine } = await onMock({ bindings: [contribute(Systems).toResult(() => system)] });
    engine.step(5);
    await engine.dispose();
    expect(trace).toEqual(['drawn', 'disposed']);
  });

  it('refuses a scene switch before the modules have started', async () => {
    const modules = [
      { name: 'game', start: withServices([Scenes], (scenes) => scenes.switchTo('main')) },
    ];
    await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
      failure('start-failed', 'first scene'),
    );
  });

  it('shares nothing between two engines made from the same modules', async () => {
    const game = { bindings: [bind(A).toResult(() => ({}))] };
    const [one, two] = [await onMock(game), await onMock(game)];
    for (const what of [A, Device, Clock, Logger, Input, TextureCache, Effects, World]) {
      expect(one.engine.get(what)).toBe(one.engine.get(what));
      expect(one.engine.get(what)).not.toBe(two.engine.get(what));
    }
    await one.engine.dispose();
    two.engine.step(3);
    expect(two.engine.get(Clock).frame).toBe(3);
  });

  it('names a token that nothing binds, but gives an empty list', async () => {
    const { engine } = await onMock();
    expect(() => engine.get(A)).toThrow(failure('unknown-name', 'Nothing binds A'));
    expect(engine.get(listToken('Unused'))).toEqual([]);
  });
});
