import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { useChromium } from '../support/browser.js';
import { keepPicture } from '../support/pictures.js';
import {
  countColors,
  exampleFolders,
  PATIENTLY,
  screenshot,
  SMALL_WINDOW,
  useBuiltSite,
} from './support.js';

const chromium = useChromium();
const site = useBuiltSite();

describe('the minified site, under a sub-path and with code generation forbidden', () => {
  it('has a gallery with a picture and a link for each example', async () => {
    const { page } = await chromium.open(site.url);
    const cards = await page
      .locator('.card')
      .evaluateAll((links: HTMLAnchorElement[]) =>
        links.map((link) => ({ url: link.href, width: link.querySelector('img')?.naturalWidth })),
      );
    expect(cards).toHaveLength(exampleFolders.length);
    for (const folder of exampleFolders) {
      expect(cards).toContainEqual({ url: `${site.url}${folder}/`, width: 720 });
    }
    expect(countColors(await screenshot(page))).toBeGreaterThan(50);
  });

  it('is served with a policy that the browser enforces', async () => {
    const { page, errors } = await chromium.open(site.url);
    await page.evaluate("setTimeout('document.title = 1')");
    await expect.poll(() => errors.join(), PATIENTLY).toContain('unsafe-eval');
    errors.length = 0;
  });

  it('shows the source of an example as text, and fetches it only when asked', async () => {
    const { page } = await chromium.open('about:blank');
    const fetched: string[] = [];
    page.on('request', (request) => fetched.push(request.url()));
    await page.goto(`${site.url}hello-sprite/`);
    expect(fetched.join()).not.toContain('source.json');

    await page.getByRole('link', { name: 'Source' }).click();
    for (const name of ['main.ts', 'game.ts']) {
      await page.getByLabel('File').selectOption(name);
      const text = readFileSync(`examples/hello-sprite/${name}`, 'utf8');
      expect(await page.locator('dialog pre').textContent()).toBe(text);
    }
    keepPicture('gallery-source', await screenshot(page));
    await page.getByRole('button', { name: 'Close' }).click();
    await expect.poll(() => page.locator('dialog').count()).toBe(0);
  });

  describe.each(exampleFolders)('%s', (folder) => {
    it('draws a moving picture with no error, says its controls and leads back', async () => {
      const { page } = await chromium.open(`${site.url}${folder}/`, { viewport: SMALL_WINDOW });
      const look = () => screenshot(page.locator('canvas'));
      await expect.poll(async () => countColors(await look()), PATIENTLY).toBeGreaterThan(50);
      const { data } = await look();
      await expect
        .poll(async () => Buffer.compare((await look()).data, data), PATIENTLY)
        .not.toBe(0);

      expect(await page.getByRole('alert').count()).toBe(0);
      expect(await page.locator('footer').innerText()).not.toBe('');
      const source = await page.request.get(`${site.url}${folder}/source.json`);
      expect((await source.json())[0][0]).toBe('game.ts');
      expect(await page.getByRole('link', { name: 'Source' }).count()).toBe(1);
      await page.getByRole('link', { name: 'Examples' }).click();
      await page.waitForURL(site.url);
    });

    it("shows the engine's message where there is no WebGPU", async () => {
      const { page, errors } = await chromium.open('about:blank');
      await page.addInitScript('delete Navigator.prototype.gpu');
      await page.goto(`${site.url}${folder}/`);

      expect(await page.getByRole('alert').innerText()).toContain('WebGPU is not available');
      await expect.poll(() => errors, PATIENTLY).toEqual([expect.stringContaining('WebGPU')]);
      errors.length = 0;
    });
  });

  it('shows the count and frame time of the stress test, and follows its keys', async () => {
    const { page } = await chromium.open(`${site.url}sprite-stress/`);
    const status = () => page.locator('output').innerText();
    await expect.poll(status, PATIENTLY).toMatch(/^5,000 sprites · frame \d+\.\d ms/);
    await page.keyboard.press('ArrowDown');
    await expect.poll(status, PATIENTLY).toMatch(/^2,500 sprites/);
  });
});
