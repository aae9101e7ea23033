import type { Pixels } from 'mortise';
import { expect, it } from 'vitest';
import { FIELD } from '../../examples/shooter/field.js';
import { useChromium } from '../support/browser.js';
import { keepPicture } from '../support/pictures.js';
import { colorInField, readScore } from './shooter-pixels.js';
import { PATIENTLY, useBuiltSite, watch } from './support.js';

const chromium = useChromium();
const site = useBuiltSite();

const LEGIBLE = { width: 520, height: 700 };
const SHIP_Y = FIELD.height - 170;
const LEFTMOST = 56;

/** Whether both pale wings are there. No shot, star or enemy is that wide and that pale. */
function showsShip(picture: Pixels, x: number): boolean {
  const pale = (dx: number, dy: number) =>
    Math.min(...colorInField(picture, { x: x + dx, y: SHIP_Y + dy })) > 110;
  return pale(-23, 1) && pale(23, 1) && pale(0, -36);
}

// The seed is new each run and the frames are real, so this waits only for what every game does.
it('is played in Chromium by real keys on the real loop', { timeout: 300_000 }, async () => {
  const { page } = await chromium.open(`${site.url}shooter/`, {
    viewport: LEGIBLE,
    heldFrames: true,
  });
  const { keyboard } = page;
  const { status, look } = watch(page);
  /** On a slow machine a game may end while this waits, and then it starts another. */
  const untilPicture = (wanted: (picture: Pixels) => boolean) =>
    expect
      .poll(async () => {
        if ((await status()).startsWith('Game over')) await keyboard.press('KeyR');
        return wanted(await look());
      }, PATIENTLY)
      .toBe(true);

  await expect.poll(status, PATIENTLY).toBe('Ready');
  expect(showsShip(await look(), FIELD.width / 2)).toBe(false);

  // The first squad always flies through the line of fire. Until then, a few small frames will do.
  await page.setViewportSize({ width: 200, height: 240 });
  await keyboard.down('Space');
  await keyboard.press('Enter');
  await expect.poll(status, { ...PATIENTLY, interval: 400 }).toMatch(/^Playing · Score [1-9]/);
  await keyboard.press('KeyP');
  await keyboard.up('Space');
  await expect.poll(status, PATIENTLY).toMatch(/^Paused/);
  await page.setViewportSize(LEGIBLE);

  const score = Number(/Score (\d+)/.exec(await status())?.[1]);
  expect(score).toBeGreaterThanOrEqual(100);
  await expect.poll(async () => readScore(await look()), PATIENTLY).toBe(score);
  keepPicture('shooter-played', await look());

  await keyboard.press('KeyR');
  await untilPicture((picture) => readScore(picture) === 0 && showsShip(picture, FIELD.width / 2));

  await keyboard.down('ArrowLeft');
  await untilPicture((picture) => showsShip(picture, LEFTMOST));
  expect(showsShip(await look(), FIELD.width / 2)).toBe(false);
});
