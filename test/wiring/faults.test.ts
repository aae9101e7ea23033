import {
  bind,
  contribute,
  createEngine,
  defineScene,
  InputMaps,
  listToken,
  Logger,
  token,
  WiringError,
  withServices,
  World,
  wrap,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { failure } from '../support/errors.js';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token<unknown>(name));
const needing = (what, ...needs) => bind(what).toResult(() => ({}), needs);

async function faultsOf(game) {
  const modules = game.modules ?? [{ name: 'game', ...game }];
  const error = await createEngine({ host: testHost(), modules, overrides: game.overrides }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(WiringError);
  return error.faults.map(({ kind, path }) => `${kind}: ${path.join(' > ')}`);
}

describe('wiring faults', () => {
  it('reports every kind at once, before anything is made', async () => {
    const made = vi.fn();
    const [Ping, Pong, Twice, Ghost, Hud] = ['Ping', 'Pong', 'Twice', 'Ghost', 'Hud'].map(token);
    const host = testHost();
    const bindings = [
      bind(D).toResult(made),
      ...[needing(B, C), needing(A, B)],
      ...[needing(Ping, Pong), needing(Pong, Ping)],
      ...[needing(Twice), needing(Twice)],
      needing(Hud, World),
    ];
    const error = await createEngine({
      host,
      modules: [{ name: 'game', bindings }],
      overrides: [needing(Ghost)],
    }).catch((thrown) => thrown);

    expect(error.code).toBe('wiring');
    expect(error.faults.map(({ kind, path }) => [kind, ...path])).toEqual([
      ['duplicate', 'Twice'],
      ['nothing-to-override', 'Ghost'],
      ['missing', 'A', 'B', 'C'],
      ['lifetime', 'Hud', 'World'],
      ['cycle', 'Ping', 'Pong', 'Ping'],
    ]);
    expect(error.message).toContain('A → B → C: nothing binds C');
    expect(error.message).toContain('Bind Hud with .perScene()');
    expect(made).not.toHaveBeenCalled();
    expect(host.gpu.devicesCreated).toBe(0);
  });

  it('reports each missing dependency of one service', async () => {
    expect(await faultsOf({ bindings: [needing(A, B, Logger, C)] })).toEqual([
      'missing: A > B',
      'missing: A > C',
    ]);
  });

  it('names both modules of a duplicate', async () => {
    const modules = ['one', 'two'].map((name) => ({ name, bindings: [needing(A)] }));
    await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
      failure('wiring', 'both "one" and "two"'),
    );
  });

  it.each([
    ['a service that needs itself', { bindings: [needing(A, A)] }, 'cycle: A > A'],
    ['a module binding a core token', { bindings: [needing(Logger)] }, 'duplicate: Logger'],
    [
      'one token in both lifetimes',
      { bindings: [needing(A), needing(A).perScene()] },
      'duplicate: A',
    ],
    [
      'two overrides of one token',
      { bindings: [needing(A)], overrides: [needing(A), needing(A)] },
      'duplicate: A',
    ],
    [
      'a wrapper of nothing',
      { bindings: [wrap(A).withResult((inner) => inner)] },
      'nothing-to-override: A',
    ],
    [
      'a missing need of an override',
      { bindings: [needing(A)], overrides: [needing(A, B)] },
      'missing: A > B',
    ],
    ['a missing need of a hook', { start: withServices([A], vi.fn()) }, 'missing: game.start > A'],
    [
      'a module hook that wants a scene',
      { start: withServices([World], vi.fn()) },
      'lifetime: game.start > World',
    ],
    [
      'a scene service held through another',
      { bindings: [needing(A, B), needing(B, C), needing(C).perScene()] },
      'lifetime: A > B > C',
    ],
    [
      'two modules of one name',
      { modules: [{ name: 'twin' }, { name: 'twin' }] },
      'duplicate: twin',
    ],
    ['two scenes of one name', { scenes: [{ name: 'twin' }, { name: 'twin' }] }, 'duplicate: twin'],
    ['a token not yet imported', { bindings: [needing(A, undefined)] }, 'missing: A > undefined'],
  ])('reports %s', async (_, game, fault) => {
    expect(await faultsOf(game)).toEqual([fault]);
  });

  it('reports an engine service that holds an entity factory, or a list with scene items', async () => {
    const List = listToken('List');
    const bindings = [
      bind(A).toEntityFactory(class {}),
      needing(B, A),
      contribute(List).toValue(1).perScene(),
      needing(C, List),
    ];
    expect(await faultsOf({ bindings })).toEqual(['lifetime: B > A', 'lifetime: C > List']);
  });

  it('reports a list that is bound as well as contributed to', async () => {
    const List = listToken('List');
    expect(
      await faultsOf({ bindings: [contribute(List).toValue(1), bind(List).toValue([])] }),
    ).toEqual(['duplicate: List']);
  });

  it('checks scenes that are not the first, and names the one at fault', async () => {
    const scenes = [
      defineScene({ name: 'title', bindings: [needing(B)] }),
      defineScene({ name: 'boss' }),
    ];
    const bindings = [needing(A, B).perScene(), needing(C, D).perScene()];
    expect(await faultsOf({ bindings, scenes })).toEqual([
      'missing: C > D',
      'missing: scene "boss" > A > B',
    ]);
  });

  it('tells a scene not to contribute to a list that the engine reads once', async () => {
    const modules = [
      { name: 'game', scenes: [{ name: 'a', bindings: [contribute(InputMaps).toValue({})] }] },
    ];
    await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
      failure('wiring', 'Provide InputMaps from a module'),
    );
  });

  it.each([
    [{ modules: [{ name: 'game', bindings: [bind(A)] }] }, '"game" has an unfinished binding'],
    [{ modules: [{ name: 'game', scenes: [{ name: 'title', start: vi.fn() }] }] }, '"title" has'],
    [{ host: testHost }, 'not function'],
  ])('explains a mistake that only plain JavaScript can make', async (options, text) => {
    await expect(createEngine({ host: testHost(), ...options } as never)).rejects.toEqual(
      failure('invalid-argument', text),
    );
  });

  it('says so when a token or a module is undefined', async () => {
    expect(() => bind(undefined)).toThrow(failure('invalid-argument', 'imported before use'));
    expect(() => contribute(A as never)).toThrow(failure('invalid-argument', 'listToken'));
    const modules = [{ name: 'game', needs: [undefined] }];
    await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
      failure('invalid-argument', '"game"'),
    );
  });
});
