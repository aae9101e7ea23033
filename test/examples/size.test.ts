import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { useChromium } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { serveFiles } from '../support/server.js';
import { countColors, EXAMPLES, PATIENTLY, SMALL_AND_HELD, watch } from './support.js';

const chromium = useChromium();

/** Decoders, importers, image readers, relighting and the worker that bakes. No page needs one to start. */
const FETCHED_FOR_A_FILE =
  /\/((draco|meshopt)_decoder|read-(collada|x|obj|dds|ktx2|transfer|clips)-|decode-(png|bmp|tga|hdr|draco|meshopt)-|(inflate|unzstd)-|relit-(material|drawing)-|web-worker-)/;

/** The showcase's alone: the physics engine, which no ceiling counts, and the inspector. */
const ON_DEMAND: Record<string, unknown[]> = {
  showcase: [expect.stringContaining('/rapier-'), expect.stringContaining('/tools-')],
};

/** Alone, as a user's game would be, so that it pays for no other example's imports. */
const buildAlone = (folder: string) =>
  bundle({
    root: join(EXAMPLES, folder),
    logLevel: 'error',
    build: { modulePreload: { polyfill: false } },
  });

/** Vite names the entry and all its static imports in the page. The other chunks are lazy. */
function scriptsOfPage(files: Record<string, string | Uint8Array>): string[] {
  const links = String(files['index.html']).matchAll(/(?:src|href)="\/([^"]+\.js)"/g);
  return Array.from(links, ([, name]) => name);
}

/** Those of the lazy chunks that read a file, or that such a one imports, however indirectly. */
function fetchedForAFile(files: Record<string, string | Uint8Array>, lazy: string[]): Set<string> {
  const found = new Set(lazy.filter((name) => FETCHED_FOR_A_FILE.test(name)));
  for (const importer of found) {
    const code = String(files[importer]);
    for (const name of lazy) if (code.includes(`./${basename(name)}`)) found.add(name);
  }
  return found;
}

it.each(catalog)('keeps $folder within $maxScriptKiB KiB of gzipped script', async (example) => {
  const files = await buildAlone(example.folder);
  const scripts = scriptsOfPage(files);
  const bytes = scripts.reduce((sum, name) => sum + gzipSync(files[name]).length, 0);
  expect(scripts).not.toEqual([]);
  expect(bytes / 1024).toBeLessThanOrEqual(example.maxScriptKiB);

  const lazy = Object.keys(files).filter((name) => name.endsWith('.js') && !scripts.includes(name));
  const forAFile = fetchedForAFile(files, lazy);
  const others = lazy.filter((name) => !forAFile.has(name)).sort();
  expect(others).toEqual(ON_DEMAND[example.folder] ?? []);
});

it('counts just the scripts that Chromium fetches to show a model', async () => {
  const files = await buildAlone('hello-gltf');
  const model = readFileSync(join(EXAMPLES, 'hello-gltf/art/rocket.glb'));
  const server = await serveFiles({ ...files, 'art/rocket.glb': model });
  onTestFinished(() => server.close());
  const { page } = await chromium.open('about:blank', SMALL_AND_HELD);
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url().slice(server.url.length)));
  await page.goto(server.url);
  await expect
    .poll(async () => countColors(await watch(page).look()), PATIENTLY)
    .toBeGreaterThan(50);

  expect(fetched.filter((name) => /\.(js|wasm)$/.test(name)).sort()).toEqual(
    scriptsOfPage(files).sort(),
  );
  expect(Object.keys(files).filter((name) => /_decoder.*\.js$/.test(name))).toHaveLength(2);
});
