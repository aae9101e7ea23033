import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from 'fast-png';
import { bind, Files, type Binding, type Module, type Pixels } from 'mortise';
import { diskFiles } from 'mortise/node';
import type { TestHostOptions } from 'mortise/testing';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { bundle } from '../support/bundle.js';
import { onMock } from '../support/engines.js';
import { everyPixel, paint } from '../support/pictures.js';
import { serveFiles } from '../support/server.js';

export const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));
const NOT_EXAMPLES = ['page', 'dist', 'node_modules'];

/** Found on disk, so that a new example is tested without being named here. */
export const exampleFolders = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !NOT_EXAMPLES.includes(entry.name))
  .map(({ name }) => name)
  .filter((name) => !name.startsWith('.'));

/** An example on the mock GPU, with its real art. */
export async function exampleOnMock(
  folder: string,
  options: TestHostOptions = {},
  overrides: Binding[] = [],
  modules: Module[] = [],
) {
  const root = join(EXAMPLES, folder);
  const { game }: { game: Module } = await import(join(root, 'game.ts'));
  const files = bind(Files).toValue(diskFiles(root));
  return onMock({ modules: [...modules, game], overrides: [files, ...overrides] }, options);
}

/** The minified site, under a sub-path and a policy that allows no inline or generated script. */
export function useBuiltSite() {
  const site = { url: '' };
  let server: Awaited<ReturnType<typeof serveFiles>>;
  beforeAll(async () => {
    const files = await bundle({ configFile: join(EXAMPLES, 'vite.config.js'), logLevel: 'error' });
    const moved = Object.entries(files).map(([path, file]) => [`some/where/${path}`, file]);
    server = await serveFiles(Object.fromEntries(moved), {
      'content-security-policy': "default-src 'self' 'wasm-unsafe-eval'",
    });
    site.url = `${server.url}some/where/`;
  });
  afterAll(() => server?.close());
  return site;
}

export function readPng(bytes: Uint8Array): Pixels {
  const { width, height, channels, data } = decode(bytes);
  return paint(width, height, (x, y) => {
    const at = (y * width + x) * channels;
    return [data[at], data[at + 1], data[at + 2], channels === 4 ? data[at + 3] : 255];
  });
}

export async function screenshot(subject: Page | Locator): Promise<Pixels> {
  return readPng(await subject.screenshot());
}

/** Coarsely, so that a faint gradient or a line of text is not taken for a picture. */
export function countColors(picture: Pixels): number {
  return new Set(everyPixel(picture).map((color) => color.map((value) => value >> 4).join())).size;
}

/** For `expect.poll`. It is only a bound on how long a failure takes to show. */
export const PATIENTLY = { timeout: 90_000 };

/** A software GPU pays for every pixel. */
export const SMALL_WINDOW = { width: 360, height: 300 };
