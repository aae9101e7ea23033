import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from 'fast-png';
import { bind, Files, type Binding, type Module, type Pixels } from 'mortise';
import { diskFiles } from 'mortise/node';
import type { TestHostOptions } from 'mortise/testing';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import { bundle } from '../support/bundle.js';
import { onMock } from '../support/engines.js';
import { nextFrame, untilFrameWanted } from '../support/held-frames.js';
import { once } from '../support/once.js';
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
    const files = await once('the site', () =>
      bundle({ configFile: join(EXAMPLES, 'vite.config.js'), logLevel: 'error' }),
    );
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
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let at = 0; at < channels; at++) rgba[pixel * 4 + at] = data[pixel * channels + at];
  }
  return { width, height, data: rgba };
}

export async function screenshot(subject: Page | Locator): Promise<Pixels> {
  return readPng(await subject.screenshot());
}

/** Coarsely, so that a faint gradient or a line of text is not taken for a picture. */
export function countColors({ data }: Pixels): number {
  const colors = new Uint32Array(Uint8Array.from(data).buffer);
  return new Set(colors.map((color) => color & 0xf0f0f0f0)).size;
}

/** For a page opened with `heldFrames`. Each reading lets it draw a frame first. */
export function watch(page: Page) {
  return {
    status: () => nextFrame(page).then(() => page.locator('output').innerText()),
    look: () => nextFrame(page).then(() => screenshot(page.locator('canvas'))),
  };
}

/** Waits for a picture on a page opened with `heldFrames`, and then for it to change. Gives the last. */
export async function expectMovingPicture(page: Page): Promise<Pixels> {
  const { look } = watch(page);
  await untilFrameWanted(page, PATIENTLY.timeout);
  await expect.poll(async () => countColors(await look()), PATIENTLY).toBeGreaterThan(50);
  let picture = await look();
  const { data } = picture;
  await expect
    .poll(async () => Buffer.compare((picture = await look()).data, data), PATIENTLY)
    .not.toBe(0);
  return picture;
}

/** For `expect.poll`. The timeout is only a bound on how long a failure takes to show. */
export const PATIENTLY = { timeout: 90_000, interval: 200 };

/** A software GPU pays for every pixel. */
export const SMALL_WINDOW = { width: 360, height: 300 };

/** The cheapest way to open a page that draws. */
export const SMALL_AND_HELD = { viewport: SMALL_WINDOW, heldFrames: true };
