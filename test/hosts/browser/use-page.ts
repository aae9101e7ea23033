import { encodePng } from 'mortise/imaging';
import { afterAll, beforeAll } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { useChromium } from '../../support/browser.js';
import { bundleScript } from '../../support/bundle.js';
import { once } from '../../support/once.js';
import { paint } from '../../support/pictures.js';
import { serveFiles } from '../../support/server.js';

export const ramp = paint(16, 16, (x, y) => [x * 17, 255 - x * 17, 128, y * 17]);

const html = `<!doctype html>
<body style="margin: 0; height: 2000px; background: rgb(0, 0, 200)">
<canvas style="display: block"></canvas><input style="position: absolute; top: 400px">
<script type="module" src="main.js"></script>`;

const script = async (path: string) => (await once(path, () => bundleScript(path)))['main.js'];

/** Opens pages that have `page.ts` on `window`. Code to run there is given as text. */
export function usePage(defaults = {}) {
  const chromium = useChromium();
  const files = { 'index.html': html, 'art/ramp.png': encodePng(ramp), 'art/fallback.png': html };
  let server;
  beforeAll(async () => {
    files['main.js'] = await script('test/hosts/browser/page.ts');
    files['worker.js'] = await script('test/hosts/browser/worker.ts');
    server = await serveFiles(files);
  });
  afterAll(() => server?.close());

  async function open(
    { style = '', host = {}, start = true, ...context } = {} as Record<string, unknown>,
  ) {
    const { page, errors } = await chromium.open(server.url, { ...defaults, ...context });
    const run = (code: string) => page.evaluate<never>(`(async () => { ${code} })()`);
    await run(`document.querySelector('canvas').style.cssText += ${JSON.stringify(style)}`);
    if (start) await run(`await start(${JSON.stringify(host)})`);
    return { page, errors, run, screenshot: async () => decodePng(await page.screenshot()) };
  }
  return { open, chromium, files };
}
