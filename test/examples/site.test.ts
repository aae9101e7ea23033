import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { useChromium } from '../support/browser.js';
import { keepPicture } from '../support/pictures.js';
import {
  countColors,
  exampleFolders,
  expectMovingPicture,
  PATIENTLY,
  screenshot,
  SMALL_AND_HELD,
  SMALL_WINDOW,
  useBuiltSite,
  watch,
} from './support.js';

const chromium = useChromium();
const site = useBuiltSite();
const IN_TURN = { ...SMALL_AND_HELD, sameTab: true };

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
    const { page } = await chromium.open('about:blank', { heldFrames: true });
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

  it.each(exampleFolders)(
    'has %s, which draws a moving picture with no error, says its controls and leads back',
    async (folder) => {
      const { page } = await chromium.open(`${site.url}${folder}/`, IN_TURN);
      await expectMovingPicture(page);

      expect(await page.getByRole('alert').count()).toBe(0);
      expect(await page.locator('footer').innerText()).not.toBe('');
      const source = await page.request.get(`${site.url}${folder}/source.json`);
      expect((await source.json())[0][0]).toBe('game.ts');
      expect(await page.getByRole('link', { name: 'Source' }).count()).toBe(1);
      await page.getByRole('link', { name: 'Examples' }).click();
      await page.waitForURL(site.url, { waitUntil: 'commit' });
    },
  );

  it("shows the engine's message in each example where there is no WebGPU", async () => {
    const { page, errors } = await chromium.open('about:blank', { viewport: SMALL_WINDOW });
    await page.addInitScript('delete Navigator.prototype.gpu');
    for (const folder of exampleFolders) {
      await page.goto(`${site.url}${folder}/`);
      expect(await page.getByRole('alert').innerText(), folder).toContain(
        'WebGPU is not available',
      );
      await expect
        .poll(() => errors, { ...PATIENTLY, message: folder })
        .toEqual([expect.stringContaining('WebGPU')]);
      errors.length = 0;
    }
  });

  it('shows the count and frame time of the stress test, and follows its keys', async () => {
    const { page } = await chromium.open(`${site.url}sprite-stress/`, IN_TURN);
    const { status } = watch(page);
    await expect.poll(status, PATIENTLY).toMatch(/^5,000 sprites · frame \d+\.\d ms/);
    await page.keyboard.press('ArrowDown');
    await expect.poll(status, PATIENTLY).toMatch(/^2,500 sprites/);
  });
});
