import { Device } from 'mortise';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Dawn } from '../../../src/hosts/node/dawn.js';
import { spritesOnDawn } from '../../support/drawing.js';
import { paint } from '../../support/pictures.js';

const picture = paint(5, 3, (x, y) => [x * 50, y * 100, 7, 255]);

async function drawAndDispose(options) {
  const { engine, batch, surface, targets, textures } = await spritesOnDawn(options);
  const { gpu } = engine.get(Device);
  const target = targets.create({ width: 5, height: 3 });
  batch.begin({ target });
  batch.draw(textures.create(picture));
  batch.end();
  expect(await surface.read(target)).toEqual(picture);
  const destroy = vi.spyOn(gpu, 'destroy');
  await engine.dispose();
  const destroyed = destroy.mock.calls.length > 0;
  destroy.mockRestore();
  return { gpu, destroyed };
}

it('draws offscreen on a real device that it is given, with no globals, and leaves it alive', async () => {
  const dawn = new Dawn();
  const device = await (await dawn.requestAdapter()).requestDevice();
  onTestFinished(() => (device.destroy(), dawn.dispose()));
  for (let round = 0; round < 2; round++) {
    const { gpu, destroyed } = await drawAndDispose({ device });
    expect([gpu === device, destroyed]).toEqual([true, false]);
  }
  expect(Object.getOwnPropertyNames(globalThis).filter((name) => /^GPU/.test(name))).toEqual([]);
});

it('destroys a real device that it made', async () => {
  expect((await drawAndDispose({ backend: 'auto' })).destroyed).toBe(true);
});
