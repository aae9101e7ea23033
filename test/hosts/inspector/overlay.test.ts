import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { useChromium } from '../../support/browser.js';
import { bundleScript } from '../../support/bundle.js';
import { serveFiles } from '../../support/server.js';

const chromium = useChromium();
const MARKUP = '<img src=x><b>bold</b>';
const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

it('works under a strict policy, shows names as text, and leaves nothing', async () => {
  const files = await bundleScript('test/hosts/inspector/page.ts');
  const html = '<!doctype html><body><script type="module" src="main.js"></script>';
  const server = await serveFiles(
    { ...files, 'index.html': html },
    { 'content-security-policy': POLICY },
  );
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url, { viewport: { width: 800, height: 560 } });
  const click = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
  const look = async (name: string) => {
    expect(await page.locator('img').count()).toBe(0);
    await page
      .locator('aside')
      .screenshot({ path: `test-output/inspector-${name}.png`, caret: 'initial' });
  };

  await page.getByText('Inspect', { exact: true }).waitFor();
  await page.keyboard.press('F2');
  await click('Step');
  await click('Step');
  expect(await page.evaluate('[clock.paused, clock.frame]')).toEqual([true, 3]);
  expect(await page.locator('.tiles div', { hasText: 'draws' }).textContent()).toBe('1draws');
  await look('frame');
  const [download] = await Promise.all([page.waitForEvent('download'), click('Save replay')]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toHaveProperty(
    'format',
    'mortise-replay',
  );

  await click('Memory');
  await page.getByText(MARKUP).waitFor();
  await look('memory');
  await click('Services');
  await click(MARKUP);
  await look('services');

  await click('Entities');
  await click(MARKUP);
  await page.evaluate('keys.length = 0');
  await page.keyboard.down('KeyW');
  const x = page.getByLabel('position').first();
  await x.selectText();
  await page.keyboard.up('KeyW');
  await x.pressSequentially('42');
  await x.press('Enter');
  expect(await page.evaluate('[ship.position.x, keys]')).toEqual([
    42,
    ['keydown KeyW', 'keyup KeyW'],
  ]);
  await x.fill(MARKUP);
  await x.press('Enter');
  await page.getByText(`position must be a finite number, not "${MARKUP}"`).waitFor();
  await look('entities');
  await page.locator('.tree').evaluate((tree) => (tree.scrollTop = tree.scrollHeight));
  await page.getByText('rock 9999').waitFor();
  expect(await page.locator('.line').count()).toBeLessThan(40);

  await page.evaluate('engine.dispose()');
  await page.keyboard.press('F2');
  expect(await page.locator('body > div').count()).toBe(0);
});

it('is not in a game that does not import it', async () => {
  const { 'main.js': code } = await bundleScript('examples/hello-sprite/main.ts');
  expect(code).toContain('createCommandEncoder');
  expect(code).not.toMatch(/timestamp-query|attachShadow|keeps its old picture/);
});
