import { resolve } from 'node:path';
import { liveTextures, TextureCache } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { mortise } from 'mortise/vite';
import { createServer } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { aliases } from '../../scripts/aliases.js';
import { useChromium } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { onMock } from '../support/engines.js';
import { project } from './project.js';

const chromium = useChromium();

const png = (width: number, ...rgb: number[]) =>
  encodePng({
    width,
    height: 1,
    data: Uint8Array.from({ length: width * 4 }, (_, index) => rgb[index % 4] ?? 255),
  });

const GAME = `import { browserHost, createEngine, screenshots, Sprite, sprites, Surface, TextureCache, World } from 'mortise';
import imported from './b.png';

const canvas = document.body.appendChild(document.createElement('canvas'));
const engine = await createEngine({ host: browserHost(canvas), modules: [sprites, screenshots] });
for (const [row, path] of ['art/a ship.png', imported].entries()) {
  const entity = engine.get(World).create();
  entity.add(new Sprite(await engine.get(TextureCache).load(path), { originX: 0, originY: 0 }));
  entity.position.y = row;
}
globalThis.colors = async () => {
  engine.step();
  const { data, width } = await engine.get(Surface).read();
  return [0, 1, width].map((at) => data.slice(at * 4, at * 4 + 3).join()).join(' ');
};`;

const game = () =>
  project({
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="game.js"></script>',
    'game.js': GAME,
    'public/art/a ship.png': png(1, 255, 0, 0),
    'b.png': png(1, 255, 0, 0),
  });

it('swaps saved pictures into a running page, and outlasts a broken one', async () => {
  const { root, write } = game();
  const server = await createServer({
    root,
    base: '/sub/',
    configFile: false,
    logLevel: 'silent',
    plugins: [mortise()],
    resolve: { alias: aliases },
    // Bundled, as when it is installed. Serving each of its sources takes far longer.
    optimizeDeps: { include: ['mortise'] },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, resolve('.')] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await chromium.open(server.resolvedUrls.local[0]);
  const patient = { timeout: 60_000 };
  const expectColors = (colors: string) =>
    expect.poll(() => page.evaluate('globalThis.colors?.()'), patient).toBe(colors);
  await expectColors('255,0,0 0,0,0 255,0,0');
  await page.evaluate('globalThis.isSamePage = true');

  write('public/art/a ship.png', png(2, 0, 255, 0));
  await expectColors('0,255,0 0,255,0 255,0,0');
  write('b.png', png(1, 0, 0, 255).subarray(0, 20));
  await expect.poll(() => errors.join(), patient).toMatch(/b\.png" keeps its old picture/);
  await expectColors('0,255,0 0,255,0 255,0,0');
  write('b.png', png(1, 0, 0, 255));
  await expectColors('0,255,0 0,255,0 0,0,255');

  expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
  expect(errors.splice(0).filter((error) => !error.includes('keeps its old'))).toEqual([]);
});

it('adds nothing to a build', async () => {
  const { root } = game();
  expect(await bundle({ root, plugins: [mortise()] })).toEqual(await bundle({ root }));
});

it('watches only living textures from files, and keeps their options through a device loss', async () => {
  const watched = new Map<string, () => Promise<void>>();
  const live = liveTextures((path, reload) => {
    watched.set(path, reload);
    return () => void watched.delete(path);
  });
  const { engine, host } = await onMock(
    { modules: [live] },
    { files: { 'a.png': png(1, 1, 2, 3) } },
  );
  const textures = engine.get(TextureCache);
  const texture = await textures.load('a.png', { data: true, mips: true });
  textures.create({ width: 1, height: 1, data: new Uint8Array(4) }, { label: 'made.png' });
  expect([...watched.keys()]).toEqual([texture.label]);

  const { textures: before } = host.gpu.live;
  const reload = watched.get(texture.label);
  host.files.write('a.png', png(2, 4, 5, 6));
  await reload();
  expect(texture).toMatchObject({ width: 2, levels: 2, revision: 1 });
  expect(host.gpu.live.textures).toBe(before);
  host.gpu.loseDevice();
  await expect.poll(() => host.gpu.devicesCreated).toBe(2);
  expect([...host.gpu.textureBytes(texture.resource.current)]).toEqual([
    4, 5, 6, 255, 4, 5, 6, 255,
  ]);

  const late = reload();
  textures.release(texture);
  await late;
  expect([watched.size, host.gpu.live.textures]).toEqual([0, 0]);
});
