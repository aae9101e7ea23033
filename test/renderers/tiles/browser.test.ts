import { deflateSync } from 'node:zlib';
import { encodePng } from 'mortise/imaging';
import { expect, it, onTestFinished } from 'vitest';
import { useChromium } from '../../support/browser.js';
import { bundleScript } from '../../support/bundle.js';
import { paint, solid } from '../../support/pictures.js';
import { serveFiles } from '../../support/server.js';
import { mapJson, tileLayer, tileset } from './support.js';

const chromium = useChromium();
const [RED, BLUE, MAGENTA] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [255, 0, 255, 255],
];

it('draws a packed map with a transparent colour in a browser, whatever its files are called', async () => {
  const data = deflateSync(Uint32Array.of(2, 3, 0)).toString('base64');
  const layers = [
    tileLayer(3, 1, () => 1),
    { type: 'tilelayer', encoding: 'base64', compression: 'zlib', data },
  ];
  const tilesets = [tileset({ image: '100% red.png' }), { firstgid: 2, source: 'set #1/a.tsj' }];
  const server = await serveFiles({
    ...(await bundleScript('test/renderers/tiles/page.ts')),
    'index.html': '<!doctype html><script type="module" src="main.js"></script>',
    'maps/a.tmj': JSON.stringify(mapJson(3, 1, layers, { tilesets })),
    'maps/100% red.png': encodePng(solid(RED, 8)),
    'maps/set #1/a.tsj': JSON.stringify(tileset({ transparentcolor: '#ff00ff' })),
    'maps/set #1/tiles.png': encodePng(paint(16, 8, (x) => (x < 8 ? MAGENTA : BLUE))),
  });
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url);
  await page.waitForFunction(() => 'cellsOf' in window, undefined, { timeout: 60_000 });
  expect(await page.evaluate('cellsOf("maps/a.tmj")')).toEqual([RED, BLUE, RED]);
});
