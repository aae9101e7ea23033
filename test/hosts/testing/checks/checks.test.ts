import { encodePng } from 'mortise/imaging';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import {
  Assets,
  Audio,
  audio,
  bind,
  BufferUsage,
  Clock,
  createEngine,
  defineScene,
  Device,
  Scenes,
  Sprite,
  sprites,
  Surface,
  TextAsset,
  TextureCache,
  token,
  withServices,
  World,
  type Binding,
} from 'mortise';
import { expectPicture } from 'mortise/node';
import {
  comparePictures,
  expectDrawn,
  expectEnginesDisposed,
  expectNoLeaks,
  expectPlayed,
  runUntil,
  testHost,
} from 'mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { onMock } from '../../../support/engines.js';

const Thing = token<unknown>('Thing');
const grey = (width: number, height: number) => ({
  width,
  height,
  data: new Uint8Array(width * height * 4).fill(90),
});
const files = { 'art/ship.png': encodePng(grey(2, 2)), 'a.txt': 'a' };

function withLevel(binding: Binding, quiet = false) {
  const start = withServices([World], () => undefined);
  const scenes = [
    defineScene({ name: 'title' }),
    defineScene({ name: 'level', bindings: [binding], start }),
  ];
  return onMock({ modules: [{ name: 'game', scenes }] }, { files, quiet });
}

describe('runUntil', () => {
  it('counts frames, under fake timers too', async () => {
    const { engine } = await onMock();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const seen: number[] = [];
    const eachFrame = (frame: number) => void seen.push(frame);
    expect(await runUntil(engine, () => engine.get(Clock).frame === 3, { eachFrame })).toBe(3);
    expect(seen).toEqual([0, 1, 2]);
  });

  it('runs no frame while a scene loads', async () => {
    const slow = async (assets: Assets) => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      return assets.load(TextAsset, 'a.txt');
    };
    const { engine } = await withLevel(bind(Thing).toAsyncResult(slow, [Assets]));
    const scenes = engine.get(Scenes);
    void scenes.switchTo('level');
    expect(scenes.loading).toBe('level');
    expect(await runUntil(engine, () => scenes.current === 'level')).toBe(0);
    expect(scenes.loading).toBeUndefined();
  });

  it('says what it waited for', async () => {
    const { engine } = await withLevel(bind(Thing).toAsyncResult(() => new Promise(() => {})));
    engine.get(Clock).paused = true;
    await expect(runUntil(engine, () => engine.get(World).size, { frames: 2 })).rejects.toThrow(
      /Waited 2 frames for `.*\.size`\. Scene "title" has 0 entities.*paused/,
    );
    void engine.get(Scenes).switchTo('level');
    await expect(runUntil(engine, () => false, { what: 'it', loadSeconds: 0 })).rejects.toThrow(
      'Waited for it, but scene "level" was still loading',
    );
  });

  it('rejects with a failed load, and with a script that has failed before', async () => {
    const { engine } = await withLevel(
      bind(Thing).toAsyncResult((assets) => assets.load(TextAsset, 'none.txt'), [Assets]),
      true,
    );
    void engine.get(Scenes).switchTo('level');
    await expect(runUntil(engine, () => false)).rejects.toThrow('none.txt');
    engine
      .get(World)
      .create()
      .add({ update: () => JSON.parse('{') });
    engine.step();
    await expect(runUntil(engine, () => false)).rejects.toMatchObject({ code: 'script-failed' });
  });

  it('refuses an async condition, which would always hold', async () => {
    const { engine } = await onMock();
    await expect(runUntil(engine, async () => false)).rejects.toThrow('answers at once');
  });
});

it('expectDrawn finds draws, or lists what there was', async () => {
  const { engine, host } = await onMock({ modules: [sprites] }, { files });
  expect(() => expectDrawn(host)).toThrow('The last frame drew nothing.');
  const texture = await engine.get(TextureCache).load('art/ship.png');
  engine.get(World).create().add(new Sprite(texture));
  engine.step();
  for (const name of ['ship.png', /ship/g, texture]) {
    expect(expectDrawn(host, { texture: name })).toEqual(host.gpu.lastFrame.draws);
  }
  expect(() => expectDrawn(host, { texture: 'hip.png' })).toThrow(
    /at least 1 draw\(s\) with texture "hip.png", but found 0.*\n- .*art\/ship.png/,
  );
  expect(() => expectDrawn(host, { times: 0 })).toThrow('Expected 0 draw(s), but found 1');
  expect(() => expectDrawn(host, { count: { min: 99 } })).toThrow('count at least 99');
  expect(() => expectDrawn(host, { textur: 'a' } as never)).toThrow('textur');
});

it('expectPlayed finds voices, and only loops that pile up are leaks', async () => {
  const { engine, host } = await onMock({ modules: [audio] });
  const speaker = engine.get(Audio);
  const hum = speaker.create({ name: 'sounds/hum.wav', samples: new Float32Array(44100) });
  expect(() => expectPlayed(host, 'hum.wav')).toThrow('The game played nothing.');
  speaker.play(hum, { volume: 0.5 });
  engine.step();
  expect(expectPlayed(host, { name: 'hum.wav', volume: 0.5, loop: false, times: 1 })).toHaveLength(
    1,
  );
  expect(() => expectPlayed(host, { loop: true })).toThrow(
    /loop true.*\n- "sounds.hum.wav".*volume 0.5/,
  );
  expect(() => expectPlayed(host, { volume: { min: 0.6 } })).toThrow('found 0');

  await expectNoLeaks({ engine, host }, () => speaker.play(hum));
  await expect(
    expectNoLeaks({ engine, host }, () => speaker.play(hum, { loop: true })),
  ).rejects.toThrow('looping voices "sounds/hum.wav": 1 → 2');
});

describe('pictures', () => {
  const changed = grey(3, 2);
  changed.data[0] = 92;
  changed.data[19] = 80;

  it('are compared within a tolerance, alpha and size included', () => {
    const { diff, ...found } = comparePictures(changed, grey(3, 2));
    expect(found).toEqual({ different: 1, largest: 10, first: { x: 1, y: 1 } });
    expect([...diff.data.subarray(12, 20)]).toEqual([200, 200, 200, 255, 255, 0, 0, 255]);
    expect(comparePictures(changed, grey(3, 2), { tolerance: 0 }).different).toBe(2);
    expect(comparePictures(grey(3, 1), grey(3, 2)).different).toBe(3);
    expect(() => comparePictures(Promise.resolve(changed) as never, changed)).toThrow('await');
  });

  it('are stored only when asked, and leave a diff only on a failure', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'pictures-'));
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(folder, { recursive: true });
    });
    const [path, diff] = ['a.png', 'a.diff.png'].map((name) => join(folder, 'new', name));
    await expect(expectPicture(grey(3, 2), path)).rejects.toThrow('There is no reference');
    expect(existsSync(path)).toBe(false);
    vi.stubEnv('UPDATE_PICTURES', '1');
    await expectPicture(grey(3, 2), path);
    vi.unstubAllEnvs();

    await expect(expectPicture(changed, path)).rejects.toThrow('by up to 10, the first at (1, 1)');
    expect([...decode(readFileSync(diff)).data.subarray(16, 20)]).toEqual([255, 0, 0, 255]);
    await expect(expectPicture(grey(3, 1), path, { allowed: 9 })).rejects.toThrow('3×1, not 3×2');
    await expectPicture(changed, path, { allowed: 1 });
    expect(existsSync(diff)).toBe(false);
    writeFileSync(path, 'broken');
    await expect(expectPicture(changed, path)).rejects.toMatchObject({ code: 'file-invalid' });
  });
});

describe('leaks', () => {
  const descriptor = { size: 16, usage: BufferUsage.UNIFORM };
  const owner = (tidy: boolean) =>
    bind(Thing).toAsyncResult(
      async (device, surface, textures) => {
        const buffer = device.create('radar', (gpu) => gpu.createBuffer(descriptor));
        buffer.prepare();
        const raw = device.gpu.createBuffer(descriptor);
        const stop = surface.resized.subscribe(() => undefined);
        const texture = await textures.load('art/ship.png');
        const dispose = () => [buffer.dispose(), raw.destroy(), stop(), textures.release(texture)];
        return tidy ? { dispose } : {};
      },
      [Device, Surface, TextureCache],
    );

  it('pass a scene that frees what it made', async () => {
    const game = await withLevel(owner(true));
    const round = vi.fn(() => game.engine.get(Scenes).switchTo('level'));
    await expectNoLeaks(game, round);
    expect(round).toHaveBeenCalledTimes(4);
  });

  it('name what outlives a scene', async () => {
    const game = await withLevel(owner(false));
    const { message } = await expectNoLeaks(game, () =>
      game.engine.get(Scenes).switchTo('level'),
    ).catch((error) => error);
    for (const what of ['GPU buffers "radar"', 'listeners of surface.resized', 'ship.png"']) {
      expect(message).toContain(`${what}: 1 → 2 → 3 → 4`);
    }
    expect(message).toContain('buffers not made by Device.create');
  });

  it('include entities', async () => {
    const { engine } = await onMock();
    await expect(expectNoLeaks({ engine }, () => engine.get(World).create('shot'))).rejects.toThrow(
      'entities "shot": 1 → 2',
    );
  });

  it('include an engine that never ends, once', async () => {
    const engine = await createEngine({ host: testHost() });
    await (await createEngine({ host: testHost() })).dispose();
    expect(expectEnginesDisposed).toThrow(/^1 engine.*\n.*checks\.test\.ts:\d+/);
    expect(expectEnginesDisposed).not.toThrow();
    await engine.dispose();
  });
});
