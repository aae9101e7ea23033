import { Bloom, bloom, Camera } from 'mortise';
import { expect, it } from 'vitest';
import { flatStage } from '../../effects/wgsl/support.js';
import { difference, everyPixel, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { toLinear } from '../../support/srgb.js';
import { quad } from '../../support/stage.js';
import { glowing } from './support.js';

async function bloomStage(width, height) {
  const stage = await flatStage({ width, height }, { modules: [bloom] });
  stage.cameraEntity.get(Camera).toneMapping = 'none';
  return { ...stage, settings: stage.engine.get(Bloom) };
}

/** The red light in a picture, which must be nowhere too bright to tell. */
const energyOf = (picture) => everyPixel(picture).reduce((sum, [red]) => sum + toLinear(red), 0);

function expectSymmetric(picture) {
  const { width, height } = picture;
  const turned = paint(width, height, (x, y) => pixelAt(picture, width - 1 - x, height - 1 - y));
  expect(difference(picture.data, turned.data)).toBeLessThanOrEqual(1);
}

it('adds its share of the light above the threshold, evenly, and nothing below it', async () => {
  const { settings, pictureOf, surface, show, picture: take } = await bloomStage(96, 96);
  const square = quad(2 / 8);
  const plain = async (light) => {
    settings.enabled = false;
    const picture = await pictureOf(glowing(light), square);
    settings.enabled = true;
    return picture;
  };
  const dim = [0.99, 0.5, 0.1];
  expect(
    difference((await plain(dim)).data, (await pictureOf(glowing(dim), square)).data),
  ).toBeLessThanOrEqual(1);

  // Green sets off the glow, and red, which stays below 1, measures it.
  const light = [0.5, 4, 0];
  const before = energyOf(await plain(light));
  for (const [threshold, intensity] of [
    [1, 0.5],
    [2, 1],
  ]) {
    Object.assign(settings, { threshold, intensity });
    const picture = await pictureOf(glowing(light), square);
    const excess = (before * (4 - threshold)) / 4;
    expect((energyOf(picture) - before) / excess / intensity).toBeCloseTo(1, 1);
    expectSymmetric(picture);
    const falling = [55, 60, 70, 90].map((x) => pixelAt(picture, x, 48)[1]);
    expect(falling).toEqual([...new Set(falling)].sort((a, b) => b - a));
    keepPicture('bloom', picture);
  }

  // Two pixels square, it glows as much wherever it lies among the pixels.
  const spark = show(quad(2 / 48), glowing(light));
  const energies = [];
  for (const pixels of [0, 1]) {
    spark.position.set(pixels / 48, pixels / 48, 0);
    energies.push(energyOf(await take()) - 4 * light[0]);
  }
  expect(energies[0] / energies[1]).toBeCloseTo(1, 0.5);
  spark.destroy();

  surface.background = { color: 0, alpha: 0 };
  const clear = await pictureOf(glowing(light), square);
  expect(pixelAt(clear, 58, 48)[1]).toBeGreaterThan(30);
  expect(everyPixel(clear).filter(([r, g, b, a]) => Math.max(r, g, b) > a)).toEqual([]);
  keepPicture('bloom-transparent', clear);
});

it('works at tiny and odd sizes', async () => {
  const { host, pictureOf, settings } = await bloomStage(1, 1);
  settings.threshold = 0.2;
  for (const [width, height] of [
    [1, 1],
    [2, 3],
    [41, 1],
    [37, 23],
  ]) {
    host.window.resize(width, height);
    const flat = everyPixel(await pictureOf(glowing([0.6, 0, 0])));
    expect(flat).toHaveLength(width * height);
    for (const [red] of flat) expect(toLinear(red)).toBeCloseTo(0.6 + 0.4 * 0.5, 1.7);
    expectSymmetric(await pictureOf(glowing([3, 0, 0]), quad(0.45)));
  }
});

it('keeps light that is not a number from blotting out the picture', async () => {
  const { show, picture } = await bloomStage(32, 32);
  show(quad(), glowing([0.2, 0.2, 0.2]));
  const wrong = glowing([0, 0, 0]);
  show(quad(0.125), wrong.set('light', [Infinity, NaN, -5, 1]), [0, 0, 1]);
  expect(Math.min(...pixelAt(await picture(), 4, 4))).toBeGreaterThan(120);
});
