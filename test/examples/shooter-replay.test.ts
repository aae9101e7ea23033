import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bind, createSaveStore, Files, wrap, type Binding } from 'mortise';
import { diskFiles } from 'mortise/node';
import { MemorySaves, replay } from 'mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { game } from '../../examples/shooter/game.js';
import { HIGH_SCORE } from '../../examples/shooter/rules/high-score.js';
import { Scoreboard } from '../../examples/shooter/rules/scoreboard.js';
import { Cannon } from '../../examples/shooter/ship/cannon.js';
import { useChromium } from '../support/browser.js';
import { bundleScript } from '../support/bundle.js';
import { serveFiles } from '../support/server.js';
import type { ShooterPage } from './shooter-recording-page.js';
import { stateOf } from './shooter-script.js';
import { exampleOnMock, EXAMPLES, PATIENTLY } from './support.js';

declare const shooter: ShooterPage;

const root = join(EXAMPLES, 'shooter');
const chromium = useChromium();

async function replayShooter(file: string, ...overrides: Binding[]) {
  const files = bind(Files).toValue(diskFiles(root));
  const { engine, host } = await replay(file, {
    modules: [game],
    overrides: [files, ...overrides],
  });
  onTestFinished(() => engine.dispose());
  expect([host.log.errors, host.gpu.errors]).toEqual([[], []]);
  return engine;
}

async function servePage() {
  const page = '<!doctype html><script type="module" src="/main.js"></script>';
  const assets = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative(root, path).replaceAll('\\', '/'), readFileSync(path)]);
  const server = await serveFiles({
    ...Object.fromEntries(assets),
    'index.html': page,
    'other/index.html': page,
    ...(await bundleScript(fileURLToPath(new URL('shooter-recording-page.ts', import.meta.url)))),
  });
  onTestFinished(() => server.close());
  return server.url;
}

it('replays in Node, and in Chromium, what was played there', { timeout: 300_000 }, async () => {
  const url = await servePage();
  const { page } = await chromium.open(url, { viewport: { width: 200, height: 240 } });
  const { keyboard } = page;
  const score = () => page.evaluate(() => shooter.state().score);
  await page.evaluate(() => shooter.setBest(50).then(shooter.record));

  await keyboard.down('Space');
  await keyboard.press('Enter');
  await expect.poll(score, PATIENTLY).toBeGreaterThan(0);
  await keyboard.press('ArrowLeft', { delay: 200 });
  await page.mouse.move(30, 200, { steps: 3 });
  await page.setViewportSize({ width: 230, height: 210 });
  await keyboard.press('KeyP');
  await expect.poll(() => page.evaluate(() => shooter.paused()), PATIENTLY).toBe(true);
  await keyboard.press('KeyP');
  await keyboard.press('ArrowRight', { delay: 400 });
  const { file, state, best } = await page.evaluate(() => shooter.finish());
  mkdirSync('test-output', { recursive: true });
  writeFileSync('test-output/shooter.replay.json', file);

  expect(stateOf(await replayShooter(file))).toEqual(state);
  const jammed = wrap(Cannon).withResult((cannon) => Object.assign(cannon, { fire() {} }));
  await expect(replayShooter(file, jammed)).rejects.toMatchObject({
    difference: { parts: ['scene', 'transforms'] },
  });

  // The score outlives the page, belongs to this path alone, and is not changed by watching.
  expect(best).toBeGreaterThan(50);
  await page.goto(`${url}other/index.html`);
  expect(await page.evaluate(() => shooter.best())).toBe(0);
  await page.goto(`${url}index.html`);
  expect(await page.evaluate(() => shooter.best())).toBe(best);
  await page.evaluate(() => shooter.setBest(7));
  expect(await page.evaluate((text) => shooter.watch(text), file)).toEqual({ state });
  expect(await page.evaluate(() => shooter.best())).toBe(7);
});

it('keeps the best score for the next run, and plays on when the save is damaged', async () => {
  const saves = new MemorySaves();
  const first = await exampleOnMock('shooter', { saves });
  first.engine.get(Scoreboard).award(700);
  first.engine.step();
  await first.engine.dispose();
  expect(await createSaveStore(saves).read(HIGH_SCORE)).toEqual({ best: 700 });
  expect((await exampleOnMock('shooter', { saves })).engine.get(Scoreboard).best).toBe(700);

  saves.corrupt(HIGH_SCORE.name);
  const { engine, host } = await exampleOnMock('shooter', { saves });
  expect(engine.get(Scoreboard).best).toBe(0);
  expect(host.log.warnings).toMatchObject([{ message: expect.stringContaining('"high-score"') }]);
});
