import {
  BufferUsage,
  Clock,
  defineScene,
  Device,
  Display,
  recording,
  Scenes,
  Sprite,
  sprites,
  TextureCache,
  TextureUsage,
  World,
  type Engine,
} from 'mortise';
import { inspect, inspection, type Inspector } from 'mortise/inspector';
import { MockGpu, replay } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { quat } from 'wgpu-matrix';
import { onDawn, onMock } from '../../support/engines.js';

const game = {
  name: 'game',
  needs: [sprites],
  scenes: [defineScene({ name: 'one' }), defineScene({ name: 'two' })],
};
const modules = [game, inspection];

async function inspected(options = {}) {
  const { engine, host } = await onMock({ modules }, options);
  return { engine, host, world: engine.get(World), inspector: inspect(engine, { open: true }) };
}

function addSprite(engine: Engine) {
  const texture = engine
    .get(TextureCache)
    .create({ width: 2, height: 2, data: new Uint8Array(16) });
  return engine.get(World).create().add(new Sprite(texture));
}

const valuesOf = (inspector: Inspector, name: string) =>
  inspector
    .fields()
    .flatMap(({ fields }) => fields)
    .find((field) => field.name === name).values;
const edit = (inspector: Inspector, name: string, text: string, part = 0) =>
  inspector.edit(valuesOf(inspector, name)[part].key, text);

describe('frames', () => {
  it('are counted as the mock counts them, on a new device too', async () => {
    const { engine, host, inspector } = await inspected({
      gpu: new MockGpu({ features: ['timestamp-query'] }),
    });
    addSprite(engine);
    for (const devices of [2, 3]) {
      engine.step(2);
      const { draws, passes, bufferWrites, bytesWritten } = host.gpu.lastFrame;
      expect(draws).toHaveLength(1);
      expect(inspector.frames().at(-1)).toMatchObject({
        draws: 1,
        passes: passes.length,
        uploads: bufferWrites,
        uploadBytes: bytesWritten,
      });
      expect(inspector.memory().filter(({ label }) => label === 'texture')).toMatchObject([
        { bytes: 16 },
      ]);
      host.gpu.loseDevice();
      await expect.poll(() => host.gpu.devicesCreated).toBe(devices);
    }
    engine.step(130);
    expect(inspector.frames()).toHaveLength(120);
  });

  it('are timed by pass on a real device', async () => {
    const { engine } = await onDawn({ modules });
    addSprite(engine);
    const inspector = inspect(engine, { open: true });
    engine.step();
    await expect.poll(() => inspector.timings(), { timeout: 60_000 }).toHaveLength(1);
    expect(inspector.timings()[0].milliseconds).toBeGreaterThan(0);
    engine.step();
  });

  it('are left alone while it is closed', async () => {
    const { engine, host, inspector } = await inspected();
    const watched = () => [
      Object.hasOwn(engine.get(Display), 'endFrame'),
      Object.hasOwn(host.gpu.device, 'createCommandEncoder'),
      Object.hasOwn(host.gpu.device.queue, 'writeBuffer'),
    ];
    expect(inspector.timings()).toBeUndefined();
    expect(watched()).toEqual([true, true, true]);
    inspector.open = false;
    engine.step();
    expect([watched(), inspector.frames()]).toEqual([[false, false, false], []]);
    await engine.dispose();
    inspector.open = true;
    expect([inspector.open, Object.hasOwn(host.gpu.device, 'createBuffer')]).toEqual([
      false,
      false,
    ]);
  });
});

it('sizes memory as the mock stores it, until it is destroyed', async () => {
  const features = ['texture-compression-bc', 'texture-compression-astc'] as const;
  const { engine, host, inspector } = await inspected({
    gpu: new MockGpu({ features }),
    requiredFeatures: features,
  });
  const { gpu } = engine.get(Device);
  const bytesOf = (name: string) => inspector.memory().find(({ label }) => label === name)?.bytes;
  for (const format of [
    'rg16float',
    'rg11b10ufloat',
    'bc1-rgba-unorm',
    'bc7-rgba-unorm',
    'astc-10x5-unorm',
  ] as const) {
    const usage = TextureUsage.COPY_DST;
    const texture = gpu.createTexture({
      label: format,
      format,
      size: [20, 40, 2],
      mipLevelCount: 4,
      usage,
    });
    const levels = [0, 1, 2, 3].map((level) => host.gpu.textureBytes(texture, level).length);
    expect(bytesOf(format), format).toBe(levels.reduce((a, b) => a + b));
  }
  const buffers = [8, 40].map((size) =>
    gpu.createBuffer({ label: 'b', size, usage: BufferUsage.VERTEX }),
  );
  expect(bytesOf('b')).toBe(48);
  buffers[0].destroy();
  expect(bytesOf('b')).toBe(40);
});

describe('entities', () => {
  it('fold, are found by name, and may be 10,000 deep', async () => {
    const { world, inspector } = await inspected();
    const chain = Array.from({ length: 10_000 }, (_, index) => world.create(`Link ${index}`));
    for (let index = chain.length - 1; index > 0; index--) chain[index].parent = chain[index - 1];
    expect(inspector.entities()).toMatchObject([{ name: 'Link 0', children: 1, expanded: false }]);
    const [found] = inspector.entities('link 9999');
    inspector.select(found.id);
    expect(inspector.entities().at(-1)).toMatchObject({ depth: 9999, selected: true });
    inspector.expand(chain[1].id, false);
    expect(inspector.entities()).toHaveLength(2);
  });

  it('have their transforms edited', async () => {
    const { world, inspector } = await inspected();
    const entity = world.create();
    inspector.select(entity.id);
    edit(inspector, 'position', '2.5', 1);
    ['20', '130', '-40'].forEach((text, axis) => edit(inspector, 'rotation', text, axis));
    expect(entity.position.toJSON()).toEqual({ x: 0, y: 2.5, z: 0 });
    const [x, y, z] = [20, 130, -40].map((degrees) => (degrees * Math.PI) / 180);
    expect(Object.values(entity.rotation.toJSON())).toEqual(
      [...quat.fromEuler(x, y, z, 'yxz')].map((part) => expect.closeTo(part, 5)),
    );
    expect(valuesOf(inspector, 'rotation').map(({ text }) => text)).toEqual(['20', '130', '-40']);
    for (const text of ['', 'abc', 'Infinity']) {
      expect(() => edit(inspector, 'scale', text)).toThrow('scale must be a finite number');
    }
  });

  it("have their components' fields edited, through setters where there are some", async () => {
    class Ship {
      tint = 0xff8800;
      armed = false;
      stats = { speed: 1 };
      frozen = Object.freeze({ mass: 1 });
      #aim = [0, 1];
      constructor(readonly clock: Clock) {}
      get aim() {
        return [...this.#aim];
      }
      set aim(aim) {
        if (aim[0] < 0) throw new Error('Aim ahead.');
        this.#aim = aim;
      }
    }
    const { engine, world, inspector } = await inspected();
    const entity = world.create();
    const ship = entity.add(new Ship(engine.get(Clock)));
    inspector.select(entity.id);
    expect(valuesOf(inspector, 'tint')[0].text).toBe('0xff8800');
    const edits = { tint: '#0000ff', armed: 'true', 'stats.speed': '3', aim: '5' };
    for (const [name, text] of Object.entries(edits)) edit(inspector, name, text);
    expect([ship.tint, ship.armed, ship.stats, ship.aim]).toEqual([
      255,
      true,
      { speed: 3 },
      [5, 1],
    ]);
    expect(() => edit(inspector, 'aim', '-1')).toThrow('Aim ahead.');
    for (const name of ['clock', 'frozen.mass']) {
      expect(() => edit(inspector, name, '1')).toThrow('cannot be changed');
    }
  });

  it('follow a scene switch, where an old key reaches no new entity', async () => {
    const { engine, world, inspector } = await inspected();
    inspector.select(world.create('old').id);
    const [{ key }] = valuesOf(inspector, 'name');
    await engine.get(Scenes).switchTo('two');
    const { id } = engine.get(World).create('new');
    expect([inspector.fields(), inspector.entities()]).toMatchObject([
      [],
      [{ name: 'new', selected: false }],
    ]);
    inspector.select(id);
    expect(() => inspector.edit(key, 'late')).toThrow('has gone');

    const services = inspector.services();
    const worlds = services.filter(({ name }) => name === 'World');
    expect(worlds).toMatchObject([{ scene: 'two' }]);
    const users = services.filter(({ id }) => worlds[0].neededBy.includes(id));
    expect(users.map(({ name }) => name)).toContain('Spawner');
  });
});

it('steps one update at whatever speed, and saves a replay that has the steps', async () => {
  const { engine } = await onMock({ modules: [...modules, recording] });
  const inspector = inspect(engine);
  const clock = engine.get(Clock);
  clock.timeScale = 3;
  inspector.step();
  engine.step(5);
  inspector.step();
  expect([inspector.paused, clock.timeScale, clock.time]).toEqual([true, 3, 2 / 60]);
  const replayed = await replay(inspector.saveReplay(), { modules: [game] });
  expect(replayed.engine.get(Clock).time).toBe(2 / 60);
  await replayed.engine.dispose();
});

it('says which module is missing', async () => {
  const { engine } = await onMock();
  expect(() => inspect(engine)).toThrow('Add inspection');
  const { inspector } = await inspected();
  expect(() => inspector.saveReplay()).toThrow('add recording');
});
