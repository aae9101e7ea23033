import {
  mkdirSync,
  mkdtempSync,
  cpSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  readFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { aliases } from '../../scripts/aliases.js';
import { useChromium } from '../support/browser.js';
import { bundle, bundleScript } from '../support/bundle.js';
import { serveFiles } from '../support/server.js';
import { tumble } from './tumble.js';

const chromium = useChromium();

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-physics-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

it('gives the same numbers and events in Chromium as in Node', async () => {
  const lib = { entry: 'test/physics/tumble.ts', formats: ['iife' as const], name: 'scene' };
  const built = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliases },
    build: { write: false, minify: false, lib },
  });
  const server = await serveFiles({
    'index.html': '<!doctype html><meta charset="utf-8"><script src="scene.js"></script>',
    'scene.js': built[0].output[0].code,
  });
  onTestFinished(() => server.close());
  const { page } = await chromium.open(server.url);
  const here = await tumble();
  expect(here.events.length).toBeGreaterThan(100);
  expect(await page.evaluate('scene.tumble()')).toEqual(here);
});

it('builds with one Rapier installed, and keeps it out of the first file', async () => {
  const folder = scratchFolder();
  const modules = join(folder, 'node_modules');
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  cpSync('src', join(modules, 'mortise/src'), { recursive: true });
  const exports = { './physics': './src/physics.ts' };
  writeFileSync(join(modules, 'mortise/package.json'), JSON.stringify({ ...manifest, exports }));
  mkdirSync(join(modules, '@dimforge'));
  const installed = '@dimforge/rapier2d-compat';
  symlinkSync(resolve('node_modules', installed), join(modules, installed), 'junction');
  const input = join(folder, 'main.js');
  writeFileSync(input, "import { physics2D } from 'mortise/physics'; console.log(physics2D);");

  const files = await bundleScript(input, {
    root: folder,
    resolve: {},
    logLevel: 'error',
    build: { minify: false },
  });
  const { 'main.js': main, ...others } = files;
  expect(main).toContain('2D physics');
  expect(main).not.toContain('3D physics');
  expect(main.length).toBeLessThan(200_000);
  expect(Object.values(others).filter(({ length }) => length > 1e6)).toHaveLength(1);
});

it('is absent from a game that does not use it', async () => {
  const files = await bundle({ root: 'examples/hello-sprite' });
  const code = Object.values(files)
    .filter((file) => typeof file === 'string')
    .join();
  expect(code).toContain('requestAdapter');
  expect(code).not.toMatch(/rapier|physics/i);
});
