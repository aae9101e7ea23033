import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { useChromium } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { everyPixel } from '../support/pictures.js';
import { serveFiles } from '../support/server.js';
import { EXAMPLES, PATIENTLY, watch } from './support.js';

const chromium = useChromium();

it('marks a fault where it is typed, and changes the picture once it is mended', async () => {
  const files = await bundle({ root: join(EXAMPLES, 'fx-editor'), logLevel: 'error' });
  const server = await serveFiles(files);
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url, {
    viewport: { width: 320, height: 480 },
    heldFrames: true,
  });
  const code = page.getByLabel('HLSL source');
  const { status, look } = watch(page);
  const count = async (...wanted: number[]) =>
    everyPixel(await look()).filter((color) =>
      wanted.every((value, at) => Math.abs(color[at] - value) < 3),
    ).length;
  await expect.poll(status, PATIENTLY).toBe('Compiled');
  expect(await page.getByRole('radio', { name: /Wire.*no wireframe/ }).isDisabled()).toBe(true);

  const source = await code.inputValue();
  const offset = source.indexOf('return float4(color');
  const line = source.slice(0, offset).split('\n').length;
  await code.focus();
  await code.evaluate((area: HTMLTextAreaElement, at) => area.setSelectionRange(at, at), offset);
  await page.keyboard.insertText('color = Lime;');
  await page.keyboard.press('Enter');
  await expect.poll(status, PATIENTLY).toBe('Showing the last good shader');
  const marked = page.locator('.code li').nth(line - 1);
  expect(await page.locator('.code li.error').count()).toBe(1);
  expect(await marked.locator('mark.error').innerText()).toBe('Lime');
  expect(await marked.locator('em').innerText()).toContain('"Lime" is not declared');
  // The warm end of the old shader's brightest band.
  await expect.poll(() => count(255, 184, 51), PATIENTLY).toBeGreaterThan(10);
  expect(await count(0, 255, 0)).toBe(0);

  await page.getByRole('button', { name: `error at ${line}:13` }).click();
  for (let left = 'Lime'.length; left > 0; left--) await page.keyboard.press('Delete');
  await page.keyboard.insertText('float4(0, Shiny, !Shiny, 1)');
  await expect.poll(() => count(0, 255, 0), PATIENTLY).toBeGreaterThan(1000);
  expect(await page.locator('.code .error').count()).toBe(0);
  expect(await marked.locator('em.warning').innerText()).toContain('cut down');

  await page.getByLabel('Highlight').uncheck();
  await page.getByLabel('Ink').fill('#ff0000');
  await page.getByLabel('Outline', { exact: true }).fill('0.1');
  await expect.poll(() => count(255, 0, 0), PATIENTLY).toBeGreaterThan(200);
  expect(await count(0, 0, 255)).toBeGreaterThan(1000);
  await page.getByLabel('Plain').check();
  await expect.poll(() => count(255, 0, 0), PATIENTLY).toBe(0);

  await code.fill('#error <img src=x>');
  await expect
    .poll(() => page.locator('.code em').allInnerTexts(), PATIENTLY)
    .toEqual([expect.stringContaining('<img')]);
  expect(await page.locator('#problems').innerText()).toContain('<img');
  expect(await page.locator('img').count()).toBe(0);
});
