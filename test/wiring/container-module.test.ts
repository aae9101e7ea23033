import {
  ContainerModule,
  inject,
  injectable,
  multiInject,
  named,
  optional,
  postConstruct,
  preDestroy,
} from 'inversify';
import {
  bind,
  Clock,
  createEngine,
  Logger,
  Random,
  random,
  Scenes,
  token,
  World,
  wrap,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { settle } from '../support/async.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const Weapon = Symbol('Weapon');
const User = token<unknown[]>('User');
const user = (...needs) => bind(User).toResult((...services) => services, needs);

@injectable()
class Ninja {
  @inject(Logger) logger: Logger;
  constructor(
    @inject(Clock) readonly clock: Clock,
    @inject(Weapon) readonly weapon: string,
    @inject('nothing') @optional() readonly nothing: unknown,
  ) {}
}

const ninjas = new ContainerModule(({ bind }) => {
  bind(Ninja).toSelf().inSingletonScope();
  bind(Weapon).toConstantValue('katana');
});

const faultsOf = (modules, overrides = []) =>
  createEngine({ host: testHost(), modules, overrides }).then(
    () => [],
    (error) => error.faults,
  );

describe("a user's own ContainerModule", () => {
  it("gets the engine's services, and gives its own to Mortise bindings", async () => {
    const { engine } = await onMock({
      modules: [{ name: 'game', needs: [ninjas], bindings: [user(Ninja)] }],
    });
    const ninja = engine.get(Ninja);
    expect(ninja).toMatchObject({ weapon: 'katana', nothing: undefined });
    expect(ninja.clock).toBe(engine.get(Clock));
    expect(ninja.logger).toBe(engine.get(Logger));
    expect(engine.get(User)[0]).toBe(ninja);
    expect(engine.get(Weapon)).toBe('katana');
  });

  it('may be async, with named and multiple bindings', async () => {
    @injectable()
    class Armoury {
      constructor(
        @inject(Weapon) @named('far') readonly far: string,
        @multiInject('arrow') readonly arrows: number[],
      ) {}
    }
    const module = new ContainerModule(async ({ bind, isBound }) => {
      await settle();
      bind(Weapon).toConstantValue('dagger').whenNamed('near');
      bind(Weapon)
        .toDynamicValue(async () => `bow ${isBound(Clock)}`)
        .inSingletonScope()
        .whenNamed('far');
      for (const arrow of [1, 2]) bind('arrow').toConstantValue(arrow);
      bind(Armoury).toSelf().inSingletonScope();
    });
    const { engine } = await onMock({ modules: [module] });
    expect(engine.get(Armoury)).toMatchObject({ far: 'bow true', arrows: [1, 2] });
  });

  it('has its singletons started and destroyed in order with the rest', async () => {
    const trace = [];
    const Base = token('Base');
    @injectable()
    class Middle {
      constructor(@inject(Base) readonly base: unknown) {}
      @postConstruct() start() {
        trace.push('start middle');
      }
      @preDestroy() stop() {
        trace.push('middle');
      }
    }
    const disposable = (name) => () => ({ dispose: () => trace.push(name) });
    const { engine } = await onMock({
      modules: [new ContainerModule(({ bind }) => void bind(Middle).toSelf().inSingletonScope())],
      bindings: [
        bind(token('Top')).toResult(disposable('top'), [Middle]),
        bind(Base).toResult(disposable('base')),
      ],
    });
    await engine.dispose();
    expect(trace).toEqual(['start middle', 'top', 'middle', 'base']);
  });

  it('can rebind an engine token, and be overridden itself', async () => {
    const dice = { next: () => 0.5 };
    const rebinding = new ContainerModule(
      ({ rebind }) => void rebind(Random).toConstantValue(dice as Random),
    );
    const fake = { weapon: 'foam' } as Ninja;
    const unarmed = new ContainerModule(({ bind }) => void bind(Ninja).toSelf());
    const { engine } = await onMock({
      modules: [random, rebinding, unarmed],
      bindings: [user(Random, Ninja)],
      overrides: [bind(Ninja).toValue(fake)],
    });
    expect(engine.get(User)).toEqual([dice, fake]);
  });

  describe('that needs a scene service', () => {
    @injectable()
    class Census {
      constructor(@inject(World) readonly world: World) {}
    }
    const transient = new ContainerModule(({ bind }) => void bind(Census).toSelf());

    it('gets that of the current scene if it is transient', async () => {
      const { engine } = await onMock({
        modules: [transient],
        bindings: [user(Census).perScene()],
      });
      await engine.get(Scenes).switchTo('main');
      expect(engine.get(Census).world).toBe(engine.get(World));
      expect((engine.get(User)[0] as Census).world).toBe(engine.get(World));
    });

    it('is a fault if it is a singleton, or is held by an engine service', async () => {
      const singleton = new ContainerModule(
        ({ bind }) => void bind(Census).toSelf().inSingletonScope(),
      );
      expect(await faultsOf([singleton])).toMatchObject([
        { kind: 'lifetime', path: ['Census', 'World'] },
      ]);
      const holder = { name: 'game', bindings: [user(Census)] };
      expect(await faultsOf([transient, holder])).toMatchObject([
        { kind: 'lifetime', path: ['User', 'Census', 'World'] },
      ]);
    });
  });

  it('has its faults reported with all the others', async () => {
    const made = vi.fn();
    const broken = new ContainerModule(({ bind }) => {
      bind(Ninja).toSelf();
      bind(Logger).toDynamicValue(made);
      bind('loop').toResolvedValue(made, [User]).inSingletonScope();
    });
    const faults = await faultsOf(
      [broken, { name: 'game', bindings: [user('loop')] }],
      [wrap(Ninja).withResult((inner) => inner)],
    );
    expect(faults.map(({ kind, path }) => [kind, ...path])).toEqual([
      ['duplicate', 'Logger'],
      ['nothing-to-override', 'Ninja'],
      ['cycle', 'User', 'loop', 'User'],
      ['missing', 'Ninja'],
    ]);
    expect(faults[3].message).toContain('Symbol(Weapon)');
    expect(made).not.toHaveBeenCalled();
  });

  it('is named when one of its singletons fails to start', async () => {
    const host = testHost();
    const module = new ContainerModule(
      ({ bind }) =>
        void bind('bad')
          .toDynamicValue(() => JSON.parse('{'))
          .inSingletonScope(),
    );
    await expect(createEngine({ host, modules: [module] })).rejects.toEqual(
      failure('start-failed', 'bad'),
    );
    expect(host.gpu.live.devices).toBe(0);
  });
});
