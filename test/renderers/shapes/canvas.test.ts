// Chromium's 2D canvas is the other implementation.
import { expect, it } from 'vitest';
import { useChromium } from '../../support/browser.js';
import { keepPicture, paint } from '../../support/pictures.js';
import { coverOf, errorOf, shapesOnDawn } from './support.js';

const chromium = useChromium();
const SIZE = 96;
const PATHS = {
  zigzag: [10, 80, 25, 22, 41, 70, 60, 66, 83, 14, 70, 50],
  loop: [20, 20, 75, 27, 30, 75, 71, 80],
};
const DASHES = [{}, { dash: [13, 9] }, { dash: [0.25, 11, 17], dashOffset: -4 }];

/** Four times as large, and averaged, so that the canvas's own smoothing hardly counts. */
function strokeOnCanvas({ points, style, size }) {
  const context = new OffscreenCanvas(size * 4, size * 4).getContext('2d', {
    willReadFrequently: true,
  });
  context.scale(4, 4);
  Object.assign(context, { lineWidth: style.width, lineJoin: style.join, lineCap: style.cap });
  Object.assign(context, { miterLimit: 4, lineDashOffset: style.dashOffset ?? 0 });
  context.setLineDash(style.dash ?? []);
  for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
  if (style.closed) context.closePath();
  context.stroke();
  const { data } = context.getImageData(0, 0, size * 4, size * 4);
  const cover = new Array(size * size).fill(0);
  for (let at = 0; at < data.length / 4; at++) {
    cover[(Math.floor(at / size / 4) >> 2) * size + ((at % (size * 4)) >> 2)] +=
      data[at * 4 + 3] / 255 / 16;
  }
  return cover;
}

it('strokes as a canvas does, with every join, cap and kind of dash', async () => {
  const { page } = await chromium.open('about:blank');
  const { picture } = await shapesOnDawn(SIZE);
  const sheet = [];
  const faults = [];
  for (const [name, points] of Object.entries(PATHS)) {
    for (const dashes of DASHES) {
      for (const join of ['miter', 'bevel', 'round']) {
        for (const cap of ['butt', 'square', 'round']) {
          const style = { width: 7, join, cap, closed: name === 'loop', ...dashes };
          const ours = coverOf(await picture((shapes) => shapes.polyline(points, style)));
          const theirs = await page.evaluate(strokeOnCanvas, { points, style, size: SIZE });
          const error = errorOf(ours, theirs);
          if (error.worst > 0.55 || error.share > 0.03) faults.push({ name, ...style, ...error });
          sheet.push([ours, theirs]);
        }
      }
    }
  }
  const colorAt = (x, y) => {
    const pair = sheet[Math.floor(y / SIZE) * 9 + Math.floor(x / SIZE)];
    const [ours, theirs] = pair.map((cover) =>
      Math.round(cover[(y % SIZE) * SIZE + (x % SIZE)] * 255),
    );
    return [ours, theirs, theirs, 255];
  };
  keepPicture('strokes-against-canvas', paint(SIZE * 9, SIZE * 6, colorAt));
  expect(faults).toEqual([]);
});
