import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Device, TextureCache } from 'mortise';
import { describe, expect, it } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { artworks } from '../../scripts/art/index.js';
import { bundle } from '../support/bundle.js';
import { difference } from '../support/pictures.js';
import { exampleFolders, exampleOnMock, EXAMPLES, PATIENTLY, readPng } from './support.js';

it('lists every example folder in the gallery', () => {
  expect(catalog.map(({ folder }) => folder).sort()).toEqual(exampleFolders.toSorted());
});

describe.each(exampleFolders)('%s', (folder) => {
  it('loads, updates and draws in plain Node, with no DOM or WebGPU globals', async () => {
    const platform = ['window', 'document', 'requestAnimationFrame', 'GPUBufferUsage'];
    const { engine, host } = await exampleOnMock(folder);
    engine.step(30);

    expect(host.gpu.lastFrame.draws.length).toBeGreaterThan(0);
    expect(engine.get(TextureCache).count).toBeGreaterThan(0);
    expect(host.log.warnings).toEqual([]);
    expect(platform.filter((name) => name in globalThis)).toEqual([]);
  });

  it('goes on drawing after being hidden, and after losing its device', async () => {
    const { engine, host } = await exampleOnMock(folder);
    engine.step(2);
    const draws = host.gpu.lastFrame.draws.length;
    host.window.resize(0, 0);
    engine.step(2);
    expect(host.gpu.lastFrame.draws).toEqual([]);

    host.window.resize(333, 777, 1.5);
    host.gpu.loseDevice();
    await expect.poll(() => host.gpu.devicesCreated, PATIENTLY).toBe(2);
    await engine.get(Device).recover();
    // The first frame also makes the textures again, which takes draws of its own.
    engine.step(2);
    expect(host.gpu.lastFrame.draws).toHaveLength(draws);
  });
});

// Each is built alone, as a user's game would be, so that it pays for no other example's imports.
it.each(catalog)('keeps $folder within $maxScriptKiB KiB of gzipped script', async (example) => {
  const files = await bundle({
    root: join(EXAMPLES, example.folder),
    build: { modulePreload: { polyfill: false } },
  });
  const scripts = Object.keys(files).filter((name) => name.endsWith('.js'));
  const bytes = scripts.reduce((sum, name) => sum + gzipSync(files[name]).length, 0);
  expect(scripts).not.toEqual([]);
  expect(bytes / 1024).toBeLessThanOrEqual(example.maxScriptKiB);
});

it('has committed the art that the script paints', () => {
  for (const { path, paint } of artworks) {
    const committed = readPng(readFileSync(join(EXAMPLES, path)));
    expect(difference(committed.data, paint().pixels().data), path).toBeLessThanOrEqual(1);
  }
});
