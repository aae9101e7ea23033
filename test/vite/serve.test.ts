import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mortise } from 'mortise/vite';
import { createServer } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { aliases } from '../../scripts/aliases.js';
import { pixelOnly } from '../effects/hlsl/support.js';
import { fragment } from '../effects/wgsl/support.js';
import { useChromium } from '../support/browser.js';
import { project } from './project.js';

const chromium = useChromium();

const water = (swizzle: string, more = '') =>
  pixelOnly(
    `#include "gain.fxh"\n${more}\nfloat4 Tint;`,
    `return Tint.${swizzle} * float4((float3)GAIN, 1);`,
  );
const fade = (swizzle: string) =>
  `var<uniform> tint: vec4f; ${fragment(`return tint.${swizzle};`)}`;

const GAME = `import * as m from 'mortise';
import water from './water.fx';
import fade from './fade.wgsl';

const canvas = document.body.appendChild(document.createElement('canvas'));
const materials = [new m.ShaderMaterial(water, { Tint: [1, 0, 0, 1] }), new m.ShaderMaterial(fade, { tint: [1, 0, 0, 1] })];
const pass = { draw: () => materials.forEach((effect, x) => {
  batch.begin({ effect });
  batch.draw(white, { x, y: 0 });
  batch.end();
}) };
const game = { name: 'game', bindings: [m.contribute(m.RenderPasses).toValue(pass)] };
const engine = await m.createEngine({ host: m.browserHost(canvas), modules: [m.spriteEffects, m.screenshots, game] });
const batch = engine.get(m.SpriteBatch);
const white = engine.get(m.TextureCache).create({ width: 1, height: 1, data: new Uint8Array(4).fill(255) });
globalThis.colors = async () => {
  engine.step();
  const { data } = await engine.get(m.Surface).read();
  return data.slice(0, 3).join() + ' ' + data.slice(4, 7).join();
};`;

it('swaps edited shaders into a running page, and outlasts a faulty edit', async () => {
  const { root, write } = project({
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="game.js"></script>',
    'game.js': GAME,
    'water.fx': water('rgba'),
    'gain.fxh': '#define GAIN 1',
    'fade.wgsl': fade('rgba'),
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [mortise()],
    resolve: { alias: aliases },
    // Bundled, as when it is installed. Serving each of its sources takes far longer.
    optimizeDeps: { include: ['mortise', 'mortise/hlsl', 'mortise/wgsl'] },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, resolve('.')] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await chromium.open(server.resolvedUrls.local[0]);
  const patient = { timeout: 60_000 };
  const expectColors = (colors: string) =>
    expect.poll(() => page.evaluate('globalThis.colors?.()'), patient).toBe(colors);
  await expectColors('255,0,0 255,0,0');
  await page.evaluate('globalThis.isSamePage = true');

  write('water.fx', water('grba', 'float4 MovesTheRest;'));
  await expectColors('0,255,0 255,0,0');
  write('gain.fxh', '#define GAIN 0.2');
  await expectColors('0,51,0 255,0,0');
  write('fade.wgsl', fade('bgra'));
  await expectColors('0,51,0 0,0,255');

  // The fault is in a file that no working version has included.
  write('new.fxh', '\nfloat x = ;');
  write('water.fx', water('bgra', '#include "new.fxh"'));
  const overlay = page.locator('vite-error-overlay');
  await expect
    .poll(() => overlay.locator('.file').allTextContents(), patient)
    .toEqual([`${join(root, 'new.fxh')}:2:11`]);
  expect(await overlay.locator('.frame').textContent()).toContain('2 | float x = ;');
  await expectColors('0,51,0 0,0,255');
  write('new.fxh', '');
  await expectColors('0,0,51 0,0,255');
  expect(await overlay.count()).toBe(0);
  expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
  expect(errors.splice(0).filter((one) => !/500|Failed to reload|new\.fxh/.test(one))).toEqual([]);
});

it('works under Vitest', () => {
  const { root } = project({
    'water.fx': pixelOnly('float Height = 3;', 'return Height;'),
    'vitest.config.js': `import { mortise } from ${JSON.stringify(resolve('src/vite.ts'))};
      import { aliases } from ${JSON.stringify(resolve('scripts/aliases.js'))};
      export default { plugins: [mortise()], resolve: { alias: aliases } };`,
    'package.json': '{ "type": "module" }',
    'water.test.js': `import { expect, it } from 'vitest';
      import water from './water.fx';
      it('imports', () => expect(water.defaults).toEqual({ Height: [3] }));`,
  });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const args = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'];
  const report = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
});
