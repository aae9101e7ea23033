import { Clock, Device, GpuSource, Text, text, wrap } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { MockGpu } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { deferred, settle } from '../../support/async.js';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';
import { failure } from '../../support/errors.js';
import { everyPixel, paint } from '../../support/pictures.js';

const picture = paint(8, 8, (x, y) => [x * 32, y * 32, 200, 255 - x * 8]);

/** A frame that uses every kind of resource: mips, MSAA, depth, and a target drawn and read. */
function drawEverything({ batch, frame, surface, targets, textures }, drawMore = () => undefined) {
  Object.assign(surface, { samples: 4, depth: true });
  const texture = textures.create(picture, { mips: true, label: 'picture' });
  const target = targets.create({ width: 16, height: 16, samples: 4, depth: true });
  frame(() => {
    batch.begin({ target, clear: { color: 0x204060 }, depth: 'default' });
    batch.draw(texture, { x: 8, rotation: 0.7 });
    batch.end();
    batch.begin();
    batch.draw(target, { scale: 1.5 });
    batch.draw(texture, { x: 26, y: 26, scale: 0.4 });
    drawMore();
    batch.end();
  });
}

async function playing(options = {}) {
  const game = await spritesOnMock({ files: { 'a.png': encodePng(picture) }, ...options });
  drawEverything(game);
  return { ...game, gpu: game.host.gpu, device: game.engine.get(Device) };
}

const onSurface = ({ lastFrame }) => lastFrame.draws.filter(({ pass }) => pass.label === 'surface');

describe('losing the device', () => {
  it('gives the same picture on a new real device, text included', async () => {
    // Dawn cannot be made to lose a device, so it is destroyed, and said to have been lost.
    const losses = [];
    const losable = wrap(GpuSource).withResult((source) => ({
      async open() {
        const opened = await source.open();
        const loss = deferred<object>();
        Object.defineProperty(opened.device, 'lost', { value: loss.promise });
        losses.push(
          () => (opened.device.destroy(), loss.resolve({ reason: 'unknown', message: 'test' })),
        );
        return opened;
      },
    }));
    const game = await spritesOnDawn({}, { modules: [text], overrides: [losable] });
    drawEverything(game, () => game.engine.get(Text).draw('Hi', { y: 20, color: 0xff0000 }));
    const before = await game.surface.read();
    expect(everyPixel(before)).toContainEqual([255, 0, 0, 255]);
    expect(new Set(everyPixel(before).map(String)).size).toBeGreaterThan(50);

    losses[0]();
    await settle();
    await game.engine.get(Device).recover();
    game.engine.step();
    expect(losses).toHaveLength(2);
    expect(await game.surface.read()).toEqual(before);
  });

  it('touches no old handle afterwards, and ends with the same resources', async () => {
    const { engine, gpu, device } = await playing();
    const names = () =>
      device
        .resources()
        .map(({ label }) => label)
        .sort();
    const [before, live, [oldDraw]] = [names(), gpu.live, onSurface(gpu)];
    const spies = [...new Set([...oldDraw.textures, ...oldDraw.buffers])].map((handle) =>
      vi.spyOn(handle, 'destroy'),
    );
    const states = [];
    device.changed.subscribe(() => states.push(device.state));

    gpu.loseDevice();
    await settle();
    engine.step();
    expect([states, names(), gpu.live, gpu.devicesCreated]).toEqual([
      ['recovering', 'ready'],
      before,
      live,
      2,
    ]);
    expect(onSurface(gpu)[0].buffers.map((one) => gpu.bufferBytes(one).slice(0, 128))).toEqual(
      oldDraw.buffers.map((one) => gpu.bufferBytes(one).slice(0, 128)),
    );
    await engine.dispose();
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  it('keeps the game updating, and loading, until there is a new one', async () => {
    const { engine, gpu, device, textures, batchOf } = await playing();
    const early = textures.load('a.png');
    const release = gpu.holdRequests();
    gpu.loseDevice();
    engine.step();
    const loaded = [await early, await textures.load('a.png', { mips: true })];
    engine.step(3);
    expect([device.state, gpu.lastFrame.passes, engine.get(Clock).frame]).toEqual([
      'recovering',
      [],
      5,
    ]);

    release();
    await device.recover();
    batchOf(loaded.map((texture) => [texture]));
    expect(onSurface(gpu)).toHaveLength(1);
  });

  it('is survived at every moment of the recovery', async () => {
    for (let ticks = 0; ticks < 12; ticks++) {
      const { engine, gpu, device } = await playing();
      gpu.loseDevice();
      for (let tick = 0; tick < ticks; tick++) await Promise.resolve().then(() => engine.step());
      gpu.loseDevice();
      await settle();
      engine.step();
      expect([device.state, onSurface(gpu).length, gpu.live.devices]).toEqual(['ready', 1, 1]);
    }
  });

  it('in the middle of a frame spoils only that frame', async () => {
    const { engine, gpu, batch, frame, textures } = await playing();
    const lose = vi.fn().mockImplementationOnce(() => gpu.loseDevice());
    frame(() => {
      batch.begin({ sort: 'immediate' });
      batch.draw(textures.at(0));
      lose();
      batch.draw(textures.at(0));
      batch.end();
    });
    await settle();
    engine.step();
    expect(onSurface(gpu)).toHaveLength(2);
  });

  it('during or after dispose leaves no device behind', async () => {
    const { engine, gpu } = await playing();
    const release = gpu.holdRequests();
    gpu.loseDevice();
    await settle();
    await engine.dispose();
    release();
    await settle();
    gpu.loseDevice();
    await settle();
    expect([gpu.devicesCreated, gpu.live.devices]).toEqual([2, 0]);
  });

  it('on purpose starts no recovery', async () => {
    const { engine, gpu, device } = await playing();
    device.gpu.destroy();
    await settle();
    engine.step();
    expect([device.state, gpu.devicesCreated]).toEqual(['lost', 1]);
  });

  it('with no other to be had says so, and can be tried again', async () => {
    const { engine, host, gpu, device } = await playing({ quiet: true });
    gpu.available = false;
    gpu.loseDevice();
    await settle();
    expect([device.state, host.log.errors[0].error]).toEqual([
      'lost',
      failure('device-lost', 'device.recover()'),
    ]);
    gpu.available = true;
    await device.recover();
    engine.step();
    expect(onSurface(gpu)).toHaveLength(1);
  });

  it('says that a borrowed one cannot be replaced', async () => {
    const gpu = new MockGpu();
    const { host } = await playing({
      gpu,
      device: await (await gpu.requestAdapter()).requestDevice(),
      quiet: true,
    });
    gpu.loseDevice();
    await settle();
    expect(host.log.errors[0].error).toEqual(failure('device-lost', 'cannot be replaced'));
  });

  it('fails a read-back with a clear error', async () => {
    const { gpu, surface } = await playing();
    const reading = surface.read();
    gpu.loseDevice();
    await expect(reading).rejects.toEqual(failure('device-lost', '"surface"'));
  });
});
