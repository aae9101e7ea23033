import { Container } from 'inversify';
import {
  bind,
  Clock,
  createEngine,
  Scenes,
  token,
  World,
  type EntityFactory,
  type Factory,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

class Made {
  readonly args;
  constructor(...args) {
    this.args = args;
  }
}
const Things = token<Factory<Made, unknown[]>>('Things');
const Enemies = token<EntityFactory<unknown[]>>('Enemies');
const Difficulty = token<string>('Difficulty');

describe('factories', () => {
  it('pass services first and run-time arguments last', async () => {
    const { engine } = await onMock({ bindings: [bind(Things).toFactory(Made, [Clock])] });
    const things = engine.get(Things);
    expect(things.create(1, 'two').args).toEqual([engine.get(Clock), 1, 'two']);
    expect(things.create()).not.toBe(things.create());
  });

  it('give a component its entity, named after its class', async () => {
    const { engine } = await onMock({ bindings: [bind(Enemies).toEntityFactory(Made, [Clock])] });
    const entity = engine.get(Enemies).create(40);
    expect(entity.name).toBe('Made');
    expect(entity.get(Made).args).toEqual([engine.get(Clock), entity, 40]);
  });

  it('leave no entity behind when the constructor throws', async () => {
    class Broken {
      constructor() {
        throw new Error('broken');
      }
    }
    const { engine } = await onMock({ bindings: [bind(Enemies).toEntityFactory(Broken)] });
    expect(() => engine.get(Enemies).create()).toThrow('broken');
    expect(engine.get(World).size).toBe(0);
  });

  it('never touch the container to spawn', async () => {
    const { engine } = await onMock({ bindings: [bind(Enemies).toEntityFactory(Made, [Clock])] });
    const enemies = engine.get(Enemies);
    const spies = (['get', 'getAll', 'getAsync', 'bind'] as const).map((name) =>
      vi.spyOn(Container.prototype, name),
    );
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    for (let count = 0; count < 100; count++) enemies.create();
    engine.step();
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 0]);
    engine.get(Clock);
    expect(spies[0]).toHaveBeenCalled();
  });

  it('may be needed by what they make, directly or through a service', async () => {
    const Waves = token<{ enemies: unknown }>('Waves');
    const bindings = [
      bind(Waves)
        .toResult((enemies) => ({ enemies }), [Enemies])
        .perScene(),
      bind(Enemies).toEntityFactory(Made, [Enemies, Waves]),
    ];
    const { engine } = await onMock({ bindings });
    const [enemies, waves] = engine.get(Enemies).create().get(Made).args;
    expect(enemies).toBe(engine.get(Enemies));
    expect(waves).toBe(engine.get(Waves));
  });

  it('can be used by a constructor, unless what they make needs that very service', async () => {
    const Spawner = token('Spawner');
    const game = (needs) => [
      bind(Spawner).toResult((things) => things.create(), [Things]),
      bind(Things).toFactory(Made, needs),
      bind(Difficulty).toAsyncResult(async () => 'loaded'),
    ];
    const { engine } = await onMock({ bindings: game([Difficulty]) });
    expect(engine.get(Spawner)).toEqual(new Made('loaded'));
    const modules = [{ name: 'game', bindings: game([Spawner]) }];
    await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
      failure('wiring', 'Things.create()'),
    );
  });

  it('give each scene its own bindings', async () => {
    const scenes = ['easy', 'hard'].map((name) => ({
      name,
      bindings: [bind(Difficulty).toValue(name)],
    }));
    const { engine } = await onMock({
      modules: [
        { name: 'game', scenes, bindings: [bind(Enemies).toEntityFactory(Made, [Difficulty])] },
      ],
    });
    const spawn = () => engine.get(Enemies).create().get(Made).args[0];
    const first = engine.get(Enemies);

    expect(spawn()).toBe('easy');
    await engine.get(Scenes).switchTo('hard');
    expect(spawn()).toBe('hard');
    await engine.get(Scenes).switchTo('easy');
    expect(spawn()).toBe('easy');
    expect(() => first.create()).toThrow(failure('disposed', 'scene has ended'));
  });
});
