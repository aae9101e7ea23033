import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { artFiles, artworks } from '../../scripts/art/index.js';
import { difference } from '../support/pictures.js';
import { exampleFolders, exampleOnMock, EXAMPLES, readPng } from './support.js';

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

  it('goes on drawing after being hidden, at another size', async () => {
    const { engine, host } = await exampleOnMock(folder);
    engine.step(2);
    host.window.resize(0, 0);
    engine.step(2);
    expect(host.gpu.lastFrame.draws).toEqual([]);

    host.window.resize(334, 778, 1.5);
    engine.step();
    const { viewport } = host.gpu.lastFrame.draws.findLast(({ pass }) => pass.label === 'surface');
    expect(viewport).toMatchObject({ width: 501, height: 1167 });
  });
});

it('has committed the art that the script paints', () => {
  // Some pictures are in two examples.
  const painted = new Map();
  for (const { path, paint } of artworks) {
    if (!painted.has(paint)) painted.set(paint, paint().pixels().data);
    const committed = readPng(readFileSync(join(EXAMPLES, path)));
    expect(difference(committed.data, painted.get(paint)), path).toBeLessThanOrEqual(1);
  }
});

it.each(artFiles)('has committed the $path that the script makes', async ({ path, make }) => {
  expect(readFileSync(join(EXAMPLES, path)).equals(Buffer.from(await make()))).toBe(true);
});
