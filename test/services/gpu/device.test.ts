import {
  BufferUsage,
  createEngine,
  Device,
  Frame,
  RenderTargets,
  renderTargets,
  Sprite,
  sprites,
  Surface,
  Systems,
  TextureCache,
  World,
  contribute,
} from 'mortise';
import { encodePng } from 'mortise/imaging';
import { MockGpu, testHost } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { survivors } from '../../support/async.js';
import { spritesOnMock } from '../../support/drawing.js';
import { onDawn, onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';

const white = solid([255, 255, 255, 255]);
const buffer = (gpu) => gpu.createBuffer({ size: 16, usage: BufferUsage.COPY_DST });

describe('opening a device', () => {
  it('gives the features and limits asked for, and says what the adapter is', async () => {
    const gpu = new MockGpu({
      features: ['shader-f16', 'timestamp-query'],
      limits: { maxTextureDimension2D: 16_384 },
    });
    const wanted = {
      optionalFeatures: ['shader-f16', 'texture-compression-bc'] as const,
      requiredLimits: { maxTextureDimension2D: 16_384 },
    };
    const device = (await onMock({}, { gpu, ...wanted })).engine.get(Device);
    expect(
      ['shader-f16', 'texture-compression-bc', 'timestamp-query'].map((name) =>
        device.features.has(name),
      ),
    ).toEqual([true, false, false]);
    expect(device.limits.maxTextureDimension2D).toBe(16_384);
    expect(device.adapter).toEqual(device.gpu.adapterInfo);
  });

  it.each([
    [{ gpu: Object.assign(new MockGpu(), { available: false }) }, 'no usable GPU'],
    [{ requiredFeatures: ['shader-f16'] as const }, 'lacks shader-f16'],
    [{ requiredLimits: { maxBindGroups: 99 } }, 'maxBindGroups'],
  ])('says what is lacking', async (options, text) => {
    await expect(createEngine({ host: testHost(options) })).rejects.toEqual(
      failure('webgpu-unavailable', text),
    );
  });
});

describe('resources', () => {
  it('are made at first use, labelled, counted, and freed with what was made from them', async () => {
    const { engine, host } = await onMock();
    const device = engine.get(Device);
    const onFreed = vi.fn();
    const source = device.create('source', buffer);
    const derived = device.create('derived', () => ({ from: source.current }), onFreed);
    expect(device.resources()).toEqual([]);

    const first = derived.current;
    expect(first.from.label).toBe('source');
    expect(device.resources()).toEqual([
      { label: 'source', kind: 'buffer' },
      { label: 'derived', kind: 'other' },
    ]);
    source.invalidate();
    expect([device.resources(), host.gpu.live.buffers, onFreed.mock.calls.length]).toEqual([
      [],
      0,
      1,
    ]);
    expect(derived.current.from).not.toBe(first.from);
    source.dispose();
    expect(() => derived.current).toThrow(failure('disposed', '"source"'));
  });

  it('freed in the middle of a frame live until it has been submitted', async () => {
    const { host, batch, frame, textures } = await spritesOnMock();
    const texture = textures.create(white, { label: 'brief' });
    frame(() => {
      batch.begin();
      batch.draw(texture);
      batch.end();
      textures.release(texture);
    });
    expect(host.gpu.lastFrame.draws[0].textures[0].label).toBe('brief');
    expect(host.gpu.live.textures).toBe(1);
  });

  it('leave nothing that refers to them, while those hidden for minutes still draw', async () => {
    const { engine, host, batchOf, textures } = await spritesOnMock();
    const kept = textures.create(white, { label: 'kept' });
    batchOf([[kept]]);
    const before = engine.get(Device).resources();
    const freed = new WeakRef(textures.create(white));
    batchOf([[kept], [freed.deref()]]);
    textures.release(freed.deref());
    batchOf([]);
    engine.step(60 * 60 * 3);
    expect(await survivors([freed])).toBe(0);

    batchOf([[kept]]);
    expect(host.gpu.lastFrame.draws[0].textures[0].label).toBe('kept');
    expect(engine.get(Device).resources()).toEqual([...before, { label: 'sprite', kind: 'other' }]);
  });
});

describe('a validation error', () => {
  it('reaches the logger once, on the mock', async () => {
    const host = testHost({ quiet: true });
    const engine = await createEngine({ host });
    const { gpu } = engine.get(Device);
    for (let count = 0; count < 3; count++) {
      gpu.createBuffer({ label: 'useless', size: 4, usage: 0 });
    }
    await gpu.queue.onSubmittedWorkDone();
    expect(host.log.errors).toMatchObject([
      { scope: 'gpu', error: failure('gpu-error', 'useless') },
    ]);
    await engine.dispose();
  });

  it.each(['auto', 'null'] as const)('reaches the logger on Dawn (%s)', async (backend) => {
    const { engine, errors } = await onDawn({}, { backend });
    const { gpu } = engine.get(Device);
    gpu.createBuffer({ label: 'useless', size: 4, usage: 0 });
    await gpu.queue.onSubmittedWorkDone();
    expect(errors.splice(0)).toEqual([expect.stringContaining('useless')]);
  });
});

describe('disposing', () => {
  async function play(host) {
    const engine = await createEngine({
      host,
      modules: [
        sprites,
        renderTargets,
        { name: 'game', bindings: [contribute(Systems).toValue({})] },
      ],
    });
    host.files.write('a.png', encodePng(white));
    Object.assign(engine.get(Surface), { samples: 4, depth: true });
    engine
      .get(World)
      .create()
      .add(new Sprite(await engine.get(TextureCache).load('a.png', { mips: true })));
    engine.start();
    host.clock.advance(0.1);
    engine.get(Frame).pass(engine.get(RenderTargets).create({ depth: true }));
    expect(host.gpu.live.textures).toBeGreaterThan(4);
    const reference = new WeakRef(engine.get(Device));
    await engine.dispose();
    expect(host.clock.running).toBe(false);
    return reference;
  }

  it('destroys a device that the engine made', async () => {
    const host = testHost();
    await play(host);
    expect((await host.gpu.device.lost).reason).toBe('destroyed');
    expect([host.gpu.devicesCreated, host.log.entries]).toEqual([1, []]);
  });

  it('100 engines on a borrowed device leaves it alive, with nothing of theirs on it or in memory', async () => {
    const gpu = new MockGpu();
    const device = await (await gpu.requestAdapter()).requestDevice();
    const references = [];
    for (let cycle = 0; cycle < 100; cycle++) {
      references.push(await play(testHost({ gpu, device })));
    }
    expect(gpu.live).toEqual({ buffers: 0, textures: 0, listeners: 0, devices: 1 });
    expect(gpu.errors).toEqual([]);
    expect(await survivors(references)).toBe(0);
  });
});
