import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { useChromium } from '../../support/browser.js';
import { bundleScript } from '../../support/bundle.js';
import { expectColor } from '../../support/pictures.js';
import { serveFiles } from '../../support/server.js';
import { buildKtx2 } from './build-ktx2.js';

const chromium = useChromium();

it('fetches the Basis transcoder on demand, and runs it with no unsafe-eval', async () => {
  const files = {
    ...(await bundleScript('test/formats/ktx2/page.ts', {
      build: { chunkSizeWarningLimit: 1000 },
    })),
    'index.html': '<!doctype html><script type="module" src="main.js"></script>',
    'raw.ktx2': buildKtx2({ vkFormat: 37, levels: [[1, 2, 3, 4]] }),
    'basis.ktx2': readFileSync('test/formats/ktx2/files/uastc-alpha.ktx2'),
  };
  const policy = "default-src 'self' 'wasm-unsafe-eval'";
  const server = await serveFiles(files, { 'content-security-policy': policy });
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url);
  const fetched = () =>
    page.evaluate(() =>
      performance.getEntries().some(({ name }) => name.includes('transcoder-wasm')),
    );

  expect(await page.evaluate('firstTexel("raw.ktx2")')).toEqual([1, 2, 3, 4]);
  expect(await fetched()).toBe(false);
  expectColor(await page.evaluate('firstTexel("basis.ktx2")'), [220, 40, 40, 255]);
  expect(await fetched()).toBe(true);
});
