import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Assets, Clock, createEngine, Device, Surface, TextAsset } from 'mortise';
import { nodeHost } from 'mortise/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Dawn } from '../../../src/hosts/node/dawn.js';
import { onDawn } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { pixelAt } from '../../support/pictures.js';

describe('the Node host', () => {
  it('reads files from its root, whatever is in their names, and names those it cannot', async () => {
    const root = mkdtempSync(join(tmpdir(), 'mortise '));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'maps'));
    const name = '100% #1 ❤.txt';
    writeFileSync(join(root, 'maps', name), 'found');

    const assets = (await onDawn({}, { root: pathToFileURL(root), backend: 'null' })).engine.get(
      Assets,
    );
    const paths = [
      [`maps/${name}`],
      [name, 'maps/level.json'],
      [join(root, 'maps', name)],
      [pathToFileURL(join(root, 'maps', name)).href],
    ];
    for (const [path, beside] of paths) {
      expect(await assets.load(TextAsset, path, { beside })).toBe('found');
    }
    await expect(assets.load(TextAsset, 'gone.txt')).rejects.toEqual(
      failure('file-missing', join(root, 'gone.txt')),
    );
    await expect(assets.load(TextAsset, 'maps')).rejects.toEqual(
      failure('file-missing', join(root, 'maps')),
    );
  });

  it('runs frames on a timer once started', async () => {
    const { engine } = await onDawn({}, { backend: 'null' });
    engine.start();
    await expect.poll(() => engine.get(Clock).time, { timeout: 60_000 }).toBeGreaterThan(0.05);
  });

  it('survives a collection just after it is disposed', async () => {
    for (let round = 0; round < 8; round++) {
      await (await createEngine({ host: nodeHost() })).dispose();
      gc();
      await new Promise(setImmediate);
      gc();
    }
    const { engine } = await onDawn();
    engine.step();
    expect(pixelAt(await engine.get(Surface).read(), 0, 0)).toEqual([0, 0, 0, 255]);
  });

  it('draws on a device that it is given, and leaves it alive', async () => {
    const dawn = new Dawn();
    const device = await (await dawn.requestAdapter()).requestDevice();
    onTestFinished(() => (device.destroy(), dawn.dispose()));
    for (const color of [0x10, 0x20]) {
      const { engine } = await onDawn({}, { device });
      expect(engine.get(Device).gpu).toBe(device);
      engine.get(Surface).background = { color };
      engine.step();
      expect(pixelAt(await engine.get(Surface).read(), 0, 0)).toEqual([0, 0, color, 255]);
      await engine.dispose();
    }
  });
});
