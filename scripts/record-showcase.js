// Has a bot win the built showcase in Chromium with real key events, and stores the recording that
// test/examples/showcase-replay.test.ts plays. Run it after a change to the game or the simulation.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { aliases } from './aliases.js';
import { launchChromium } from './chromium.js';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const REPLAY = 'test/examples/showcase.replay.json';
const SECONDS_OF_FIREWORKS = 0.5;
const PAGE = `<!doctype html><link rel="icon" href="data:,">
  <canvas style="width: 64px; height: 36px"></canvas><script type="module" src="main.js"></script>`;

async function serveGame(outDir) {
  const config = { configFile: false, logLevel: 'error', resolve: { alias: aliases } };
  const rolldownOptions = {
    input: inRepository('test/examples/showcase-recording-page.ts'),
    output: { entryFileNames: 'main.js' },
  };
  await build({ ...config, build: { outDir, rolldownOptions } });
  cpSync(inRepository('examples/showcase/art'), join(outDir, 'art'), { recursive: true });
  writeFileSync(join(outDir, 'index.html'), PAGE);
  return preview({ ...config, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
}

async function play(page) {
  const game = await page.evaluateHandle('showcase');
  let held = [];
  for (;;) {
    const { keys, phase, secondsInPhase, score } = await game.evaluate((it) => it.frame());
    if (phase === 'lost') throw new Error('The bot ran out of time. Mend its route.');
    if (phase === 'won' && secondsInPhase > SECONDS_OF_FIREWORKS) {
      return { score, text: await game.evaluate((it) => it.save()) };
    }
    for (const key of held) if (!keys.includes(key)) await page.keyboard.up(key);
    for (const key of keys) if (!held.includes(key)) await page.keyboard.down(key);
    held = keys;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'showcase-'));
let server, browser;
try {
  server = await serveGame(folder);
  browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 100, height: 100 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.resolvedUrls.local[0]);
  const { score, text } = await play(page);
  if (errors.length > 0) throw new Error(errors.join('\n'));
  writeFileSync(inRepository(REPLAY), text);
  console.log(`${REPLAY}: ${text.length} bytes, ${score} points, Chromium ${browser.version()}`);
} finally {
  await browser?.close();
  await server?.close();
  rmSync(folder, { recursive: true });
}
