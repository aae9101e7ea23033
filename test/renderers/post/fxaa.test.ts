import { BasicEffect, Camera, Fxaa, fxaa } from 'mortise';
import { expect, it } from 'vitest';
import { flatStage } from '../../effects/wgsl/support.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { glowing } from './support.js';

const SIZE = 64;
const SIDE = 1.25;

/** A white square turned by that angle, with 8×8 samples to a pixel. */
function truth(angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return paint(SIZE, SIZE, (x, y) => {
    let inside = 0;
    for (let sample = 0; sample < 64; sample++) {
      const u = ((x + ((sample & 7) + 0.5) / 8) * 2) / SIZE - 1;
      const v = 1 - ((y + ((sample >> 3) + 0.5) / 8) * 2) / SIZE;
      if (Math.max(Math.abs(u * cos + v * sin), Math.abs(v * cos - u * sin)) < SIDE / 2) inside++;
    }
    return [...Array(3).fill(Math.round((inside * 255) / 64)), 255];
  });
}

const squaredError = (a, b) => a.data.reduce((sum, byte, at) => sum + (byte - b.data[at]) ** 2, 0);

it('brings slanted edges nearer the truth, and leaves the rest nearly alone', async () => {
  const stage = await flatStage({ width: SIZE, height: SIZE }, { modules: [fxaa] });
  stage.cameraEntity.get(Camera).toneMapping = 'none';
  const square = stage.show(quad(SIDE), glowing([1, 1, 1]));
  const withoutAndWith = async (angle) => {
    square.rotation.set(0, 0, Math.sin(angle / 2), Math.cos(angle / 2));
    const pictures = [];
    for (stage.engine.get(Fxaa).enabled of [false, true]) pictures.push(await stage.picture());
    return pictures;
  };

  for (const angle of [0.06, 0.2, -0.45, 0.7]) {
    const [jagged, smooth] = await withoutAndWith(angle);
    const ideal = truth(angle);
    expect(squaredError(smooth, ideal) / squaredError(jagged, ideal)).toBeLessThan(0.5);
    const all = [jagged, smooth, ideal];
    keepPicture(
      `fxaa${angle}`,
      paint(SIZE * 12, SIZE * 4, (x, y) => pixelAt(all[x >> 8], (x >> 2) % SIZE, y >> 2)),
    );
  }

  const [sharp, after] = await withoutAndWith(0);
  const row = (picture) => Array.from({ length: SIZE }, (_, x) => pixelAt(picture, x, 32)[0]);
  expect(difference(row(sharp), row(after))).toBeLessThan(12);
  expect(row(after).filter((red, x) => red !== row(sharp)[x]).length).toBeLessThanOrEqual(4);
});

it('does not bring tone mapping to materials that have none', async () => {
  const { colorOf } = await flatStage({}, { modules: [fxaa] });
  const color = await colorOf(new BasicEffect({ diffuseColor: [1, 0.2, 0.4] }));
  expect(difference(color, [255, 51, 102, 255])).toBeLessThanOrEqual(1);
});
