import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Surface, type Engine } from 'mortise';
import type { TestHost } from 'mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { isInField } from '../../examples/shooter/field.js';
import { game } from '../../examples/shooter/game.js';
import { useChromium } from '../support/browser.js';
import { bundleScript } from '../support/bundle.js';
import { onDawn } from '../support/engines.js';
import { difference, keepPicture } from '../support/pictures.js';
import { serveFiles } from '../support/server.js';
import { colorInField, readScore } from './shooter-pixels.js';
import { playScript, SEED, SIZE, stateOf, stepUnseen } from './shooter-script.js';
import { exampleOnMock, EXAMPLES, screenshot } from './support.js';

const root = join(EXAMPLES, 'shooter');
const chromium = useChromium();

async function playInNode({ engine, host }: { engine: Engine; host: Pick<TestHost, 'input'> }) {
  await playScript({
    press: (key) => host.input.press(key),
    release: (key) => host.input.release(key),
    step: (steps) => stepUnseen(engine, steps),
  });
  return stateOf(engine);
}

async function playOnDawn() {
  const dawn = await onDawn({ modules: [game] }, { root, seed: SEED, ...SIZE });
  const state = await playInNode(dawn);
  return { engine: dawn.engine, state, picture: await dawn.engine.get(Surface).read() };
}

async function playInChromium() {
  const art = readdirSync(join(root, 'art')).map((name) => `art/${name}`);
  const server = await serveFiles({
    'index.html': '<!doctype html><script type="module" src="main.js"></script>',
    ...(await bundleScript(fileURLToPath(new URL('shooter-stepped-page.ts', import.meta.url)))),
    ...Object.fromEntries(art.map((path) => [path, readFileSync(join(root, path))])),
  });
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url, { viewport: SIZE });
  const call = (method: string) => page.evaluate(`shooter.then((game) => game.${method})`);
  await call('state()');
  await playScript({
    press: (key) => page.keyboard.down(key),
    release: (key) => page.keyboard.up(key),
    step: (steps) => call(`step(${steps})`),
  });
  return { state: await call('state()'), picture: await screenshot(page) };
}

it('plays one game from one seed and script on all three hosts, and draws one frame', async () => {
  const mock = await playInNode(await exampleOnMock('shooter', { seed: SEED, ...SIZE }));
  const dawn = await playOnDawn();
  const browser = await playInChromium();
  keepPicture('shooter-node', dawn.picture);
  keepPicture('shooter-chromium', browser.picture);

  expect(mock.scene).toBe('play');
  expect(mock.score).toBeGreaterThan(0);
  expect(dawn.state).toEqual(mock);
  expect(browser.state).toEqual(mock);
  expect(difference(browser.picture.data, dawn.picture.data)).toBeLessThanOrEqual(3);
});

it('draws the score, the ship, enemies and shots where the game has them', async () => {
  const { engine, state } = await playOnDawn();
  // Interpolation draws one step behind, so the next frame is the one that shows this state.
  engine.step();
  const picture = await engine.get(Surface).read();
  expect(readScore(picture)).toBe(stateOf(engine).score);

  const [ship] = state.ships;
  const [red, , blue] = colorInField(picture, { x: ship.x, y: ship.y - 6 });
  expect(blue - red, 'the blue cockpit').toBeGreaterThan(90);
  expect(
    Math.min(...colorInField(picture, { x: ship.x, y: ship.y - 36 })),
    'the nose',
  ).toBeGreaterThan(200);

  // An orb's core and an enemy's lamp are white-hot, where the sky is dark.
  for (const places of [state.orbs, state.enemies]) {
    const inSight = places.filter((place) => isInField(place, -90));
    expect(inSight).not.toEqual([]);
    for (const place of inSight) expect(colorInField(picture, place)[1]).toBeGreaterThan(200);
  }
  expect(colorInField(picture, { x: ship.x - 200, y: ship.y })[1]).toBeLessThan(90);
});
