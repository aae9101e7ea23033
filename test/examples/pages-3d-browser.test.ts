import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Pixels } from 'mortise';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { useChromium } from '../support/browser.js';
import { nextFrame } from '../support/held-frames.js';
import { difference, everyPixel, pixelAt } from '../support/pictures.js';
import { plainSky, squareFiles } from './square-model.js';
import { PATIENTLY, SMALL_WINDOW, useBuiltSite, watch } from './support.js';

const chromium = useChromium();
const site = useBuiltSite();

async function open(folder: string, viewport = SMALL_WINDOW) {
  const { page } = await chromium.open(`${site.url}${folder}/`, { viewport, heldFrames: true });
  return { page, ...watch(page) };
}

function writeFolder(files: Record<string, Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-drop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

/** As the desktop does it, which is the only way to drop a folder. */
async function drop(page: Page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 150, y: 120, data });
  }
}

const strongest = (color: number[]) =>
  ['red', 'green', 'blue'].find((_, at) => color[at] * 2 > color[0] + color[1] + color[2] + 100);

it('shows what is dropped on the viewer or picked, and keeps it when a drop fails', async () => {
  const { page, status, look } = await open('model-viewer', { width: 360, height: 340 });
  const modelAndSky = async () => {
    const picture = await look();
    const centre = pixelAt(picture, picture.width >> 1, picture.height >> 1);
    return [centre, pixelAt(picture, 4, picture.height - 4)].map(strongest);
  };
  await expect.poll(status, PATIENTLY).toBe('orrery.glb');
  await page.getByLabel('Turn').uncheck();

  await drop(page, writeFolder({ ...squareFiles(), 'sky.hdr': plainSky([0, 0.5, 0]) }));
  await expect.poll(modelAndSky, PATIENTLY).toEqual(['red', 'green']);
  expect(await status()).toBe('square.gltf');

  const blue = squareFiles({ color: [0, 0, 255], size: 5000 });
  const folder = writeFolder(blue);
  await drop(page, join(folder, 'square.gltf'));
  const faults = () => nextFrame(page).then(() => page.locator('.notes .error').allInnerTexts());
  await expect.poll(faults, PATIENTLY).toEqual([expect.stringContaining('square.bin')]);
  await page.locator('.notes').evaluate((notes) => (notes.style.opacity = '0'));
  expect(await modelAndSky()).toEqual(['red', 'green']);

  await page.locator('#files').setInputFiles(Object.keys(blue).map((name) => join(folder, name)));
  await expect.poll(modelAndSky, PATIENTLY).toEqual(['blue', 'green']);
  expect(await page.locator('.notes li').count()).toBe(0);

  const skyGreen = async () => pixelAt(await look(), 4, 4)[1];
  const usual = await skyGreen();
  await page.getByLabel('Exposure').fill('0.25');
  await expect.poll(skyGreen, PATIENTLY).toBeLessThan(usual - 50);
});

const isSelected = (color: number[]) => difference(color, [0xff, 0xb0, 0x20, 0xff]) < 4;

/** The lowest pixel with a gem all round it. Low in the picture, gems are near and large. */
function findGem(picture: Pixels) {
  const isGem = (x: number, y: number) => pixelAt(picture, x, y)[2] > 70;
  for (let y = picture.height - 3; y > 0; y--) {
    for (let x = 2; x < picture.width - 2; x++) {
      if ([-1, 0, 1].every((dx) => [-1, 0, 1].every((dy) => isGem(x + dx, y + dy)))) {
        return { x, y };
      }
    }
  }
  return undefined;
}

it('picks the gem under the mouse, and no other', async () => {
  const { page, status, look } = await open('many-objects');
  await expect.poll(status, PATIENTLY).toMatch(/4 draws · 0 selected$/);
  await page.getByLabel('Pause').check();
  let still = await look();
  await expect
    .poll(async () => difference(still.data, (still = await look()).data), PATIENTLY)
    .toBe(0);
  const { x, y } = findGem(still);
  expect(everyPixel(still).filter(isSelected)).toEqual([]);

  const box = await page.locator('canvas').boundingBox();
  await page.mouse.click(box.x + x + 0.5, box.y + y + 0.5);
  await expect.poll(status, PATIENTLY).toMatch(/ 1 selected$/);
  await expect.poll(async () => everyPixel(await look()).some(isSelected), PATIENTLY).toBe(true);
  const picked = await look();
  const reach = everyPixel(picked).flatMap((color, at) =>
    isSelected(color) ? Math.hypot((at % picked.width) - x, Math.floor(at / picked.width) - y) : [],
  );
  expect(Math.min(...reach)).toBeLessThanOrEqual(1);
  expect(Math.max(...reach)).toBeLessThan(12);
});

it('labels the stock effects, and fogs them from the page', async () => {
  const { page, look } = await open('stock-effects');
  const labels = () => nextFrame(page).then(() => page.locator('.labels li:visible').count());
  await expect.poll(labels, PATIENTLY).toBe(7);
  const skyBlue = async () => pixelAt(await look(), SMALL_WINDOW.width >> 1, 3)[2];
  expect(await skyBlue()).toBeLessThan(60);
  await page.getByLabel('Fog').check();
  await expect.poll(skyBlue, PATIENTLY).toBeGreaterThan(150);
});
