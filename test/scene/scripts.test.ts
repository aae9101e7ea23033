import {
  bind,
  Clock,
  contribute,
  Device,
  FailurePolicy,
  RenderPasses,
  Surface,
  Systems,
  TextureCache,
  Timers,
  timers,
  World,
} from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { settle } from '../support/async.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const HOOKS = ['start', 'fixedUpdate', 'update', 'pausedUpdate', 'dispose'];
const tracer = (trace, name = '', hooks = HOOKS) =>
  Object.fromEntries(hooks.map((hook) => [hook, () => trace.push(`${name} ${hook}`.trim())]));
const explode = () => {
  throw new Error('boom');
};

describe('scripts', () => {
  it('start once, update each step, and are disposed once', async () => {
    const { engine } = await onMock();
    const trace = [];
    const entity = engine.get(World).create();
    entity.add(tracer(trace));
    expect(trace).toEqual([]);
    engine.step(2);
    engine.get(Clock).paused = true;
    engine.step();
    entity.destroy();
    engine.step();
    expect(trace).toEqual([
      'start',
      'fixedUpdate',
      'update',
      'fixedUpdate',
      'update',
      'pausedUpdate',
      'dispose',
    ]);
  });

  it('made in an update start before that frame is drawn, and update from the next', async () => {
    const trace = [];
    const { engine } = await onMock({
      bindings: [contribute(RenderPasses).toValue({ draw: () => trace.push('draw') })],
    });
    const world = engine.get(World);
    const spawner = world.create();
    spawner.add({
      update() {
        const child = world.create();
        child.add({
          start: () => trace.push(`start at ${child.position.x}`),
          update: () => trace.push('update'),
        });
        child.position.x = 5;
        spawner.destroy();
      },
    });
    engine.step(2);
    expect(trace).toEqual(['start at 5', 'draw', 'update', 'draw']);
  });

  it('get no update once destroyed, yet their entity can be read until the update ends', async () => {
    const { engine } = await onMock();
    const world = engine.get(World);
    const trace = [];
    const [killer, victim] = [world.create(), world.create()];
    killer.add({
      update() {
        victim.destroy();
        trace.push([victim.alive, victim.position.x, world.query().size]);
      },
    });
    victim.add(tracer(trace, 'victim', ['update', 'dispose']));
    victim.position.x = 3;
    engine.step();
    expect(trace).toEqual([[false, 3, 1], 'victim dispose']);
    expect(() => victim.position).toThrow(failure('stale-entity'));
  });

  it('are disposed children first, and may destroy others as they go', async () => {
    const world = (await onMock()).engine.get(World);
    const trace = [];
    const [parent, child, bystander] = ['parent', 'child', 'bystander'].map((name) => {
      const entity = world.create(name);
      entity.add({
        dispose: () => trace.push(`${name} sees ${parent.children.length + parent.position.x}`),
      });
      return entity;
    });
    child.parent = parent;
    child.add({ dispose: () => bystander.destroy() });
    parent.destroy();
    expect(trace).toEqual(['child sees 0', 'parent sees 0', 'bystander sees 0']);
    expect(world.size).toBe(0);
  });

  it('cannot hang a frame by spawning their like in start', async () => {
    const { engine } = await onMock();
    const world = engine.get(World);
    const spawn = () => world.create().add({ start: spawn });
    spawn();
    engine.step();
    expect(world.size).toBeGreaterThan(1);
  });
});

describe('systems', () => {
  it('run by order, then in module order, with scripts at 0', async () => {
    const trace = [];
    const system = (name, order?) =>
      contribute(Systems).toValue({ order, update: () => trace.push(name) });
    const { engine } = await onMock({
      bindings: [system('late', 1), system('a'), system('b').perScene(), system('early', -1)],
    });
    engine
      .get(World)
      .create()
      .add({ update: () => trace.push('script') });
    engine.step();
    expect(trace).toEqual(['early', 'script', 'a', 'b', 'late']);
  });
});

describe('an error in game code', () => {
  it.each(HOOKS)(
    "in a script's %s names the entity, is logged once, and stops no one else",
    async (hook) => {
      const { engine, host } = await onMock({}, { quiet: true });
      class Ship {}
      const [broken, sound] = [engine.get(World).create('player'), engine.get(World).create()];
      broken.add(Object.assign(new Ship(), { [hook]: explode }));
      const other = sound.add({ [hook]: vi.fn() })[hook];
      sound.parent = broken;

      engine.step(3);
      engine.get(Clock).paused = true;
      engine.step(3);
      broken.destroy();
      expect(host.log.errors.map(({ error }) => error)).toEqual([
        failure('script-failed', `Ship.${hook} of entity player#1 threw: boom`),
      ]);
      expect(host.log.errors[0].error.cause).toEqual(new Error('boom'));
      expect(other).toHaveBeenCalledTimes(['start', 'dispose'].includes(hook) ? 1 : 3);
    },
  );

  it('in a system, a timer or a render pass stops no frame', async () => {
    class Physics {
      update = explode;
    }
    class Hud {
      draw = explode;
    }
    const draw = vi.fn();
    const bindings = [
      contribute(Systems).toClass(Physics),
      contribute(RenderPasses).toClass(Hud),
      contribute(RenderPasses).toValue({ draw }),
    ];
    const { engine, host } = await onMock({ modules: [timers], bindings }, { quiet: true });
    engine.get(Timers).every(1 / 60, explode);
    engine.step(3);
    expect(host.log.errors.map(({ message }) => message)).toEqual([
      'GameTimer.callback threw: boom',
      'Physics.update threw: boom',
      'Hud.draw threw: boom',
    ]);
    expect(draw).toHaveBeenCalledTimes(3);
  });

  it('that is async is named too, unless it is only a cancelled load', async () => {
    const { engine, host } = await onMock({ modules: [timers] }, { quiet: true });
    const entity = engine.get(World).create('player');
    entity.add({ start: async () => explode() });
    entity.add({
      start: () => engine.get(TextureCache).load('a.png', { signal: AbortSignal.abort() }),
    });
    engine.get(Timers).after(0, async () => explode());
    engine.step();
    await settle();
    expect(host.log.errors.map(({ message }) => message)).toEqual([
      'Object.start of entity player#1 threw: boom',
      'GameTimer.callback threw: boom',
    ]);
  });

  it('in a listener keeps no other from hearing of a resize or a new device', async () => {
    const { engine, host } = await onMock({}, { quiet: true });
    const [surface, device, heard] = [engine.get(Surface), engine.get(Device), vi.fn()];
    for (const listener of [explode, heard]) {
      for (const signal of [surface.resized, device.changed]) signal.subscribe(listener);
    }
    host.window.resize(90, 10);
    engine.step();
    host.gpu.loseDevice();
    await settle();
    expect([heard.mock.calls.length, host.log.errors.length, device.state]).toEqual([
      3,
      2,
      'ready',
    ]);
  });

  it('comes out of step under a policy that throws, and the next frame runs', async () => {
    const rethrow = {
      handle(error) {
        throw error;
      },
    };
    const { engine } = await onMock({ overrides: [bind(FailurePolicy).toValue(rethrow)] });
    const { update } = engine
      .get(World)
      .create('player')
      .add({ update: vi.fn().mockImplementationOnce(explode) });
    expect(() => engine.step()).toThrow(
      failure('script-failed', /^Object.update of entity player#1 threw: boom$/),
    );
    engine.step();
    expect(update).toHaveBeenCalledTimes(2);
  });
});
