import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Device } from 'mortise';
import { describe, expect, it } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { artFiles, artworks } from '../../scripts/art/index.js';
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
    expect(host.log.warnings).toEqual([]);
    expect(platform.filter((name) => name in globalThis)).toEqual([]);
  });

  it('goes on drawing after being hidden, and after losing its device', async () => {
    // The size that it will come back with, so that the same things are in view at the same detail.
    const { engine, host } = await exampleOnMock(folder, {
      width: 333,
      height: 777,
      pixelRatio: 1.5,
    });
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

it('has committed the art that the script paints', () => {
  for (const { path, paint } of artworks) {
    const committed = readPng(readFileSync(join(EXAMPLES, path)));
    expect(difference(committed.data, paint().pixels().data), path).toBeLessThanOrEqual(1);
  }
});

it.each(artFiles)('has committed the $path that the script makes', async ({ path, make }) => {
  expect(readFileSync(join(EXAMPLES, path)).equals(Buffer.from(await make()))).toBe(true);
});
