import { Camera } from 'mortise';
import { expect, it } from 'vitest';
import { flatStage } from '../../effects/wgsl/support.js';
import { expectColor, pixelAt } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { quad } from '../../support/stage.js';
import { glowing, passThrough, withPost } from './support.js';

/** As the Khronos PBR Neutral specification has it. */
function neutral(color) {
  const [F90, Kd] = [0.04, 0.15];
  const Ks = 0.8 - F90;
  const x = Math.min(...color);
  const f = x <= 2 * F90 ? x - (x * x) / (4 * F90) : F90;
  const p = Math.max(...color) - f;
  if (p <= Ks) return color.map((c) => c - f);
  const pn = 1 - (1 - Ks) ** 2 / (p + 1 - 2 * Ks);
  const g = 1 / (Kd * (p - pn) + 1);
  return color.map((c) => ((c - f) * pn * g) / p + pn * (1 - g));
}

/** Stephen Hill's fit, row by row, after the 1 / 0.6 that glTF viewers apply. */
function aces(color) {
  const apply = (rows, v) => rows.map((row) => row[0] * v[0] + row[1] * v[1] + row[2] * v[2]);
  const input = [
    [0.59719, 0.35458, 0.04823],
    [0.076, 0.90834, 0.01566],
    [0.0284, 0.13383, 0.83777],
  ];
  const output = [
    [1.60475, -0.53108, -0.07367],
    [-0.10208, 1.10813, -0.00605],
    [-0.00327, -0.07276, 1.07602],
  ];
  const fit = (v) =>
    (v * (v + 0.0245786) - 0.000090537) / (v * (0.983729 * v + 0.432951) + 0.238081);
  return apply(
    output,
    apply(
      input,
      color.map((c) => c / 0.6),
    ).map(fit),
  );
}

const CURVES = { neutral, aces, none: (color) => color };
const LIGHTS = [
  [0, 0, 0],
  [0.02, 0.05, 0.3],
  [0.18, 0.18, 0.18],
  [0.4, 0.1, 0.05],
  [1, 0.5, 0.2],
  [0.1, 4, 0.5],
  [6, 5, 20],
  [9e4, 1, 1],
];
const bytes = (color) => color.map((c) => toSrgb(Math.min(Math.max(c, 0), 1)));

it.each([
  ['directly', []],
  ['through the light stage', [passThrough({ stage: 'light' })]],
  ['through the display stage', [passThrough()]],
])('follows the published curves %s', async (_, effects) => {
  const stage = await flatStage({ width: 18, height: 18 }, withPost(...effects));
  const camera = stage.cameraEntity.get(Camera);
  stage.surface.background = { color: 0xf08008 };
  const material = glowing([0, 0, 0]);
  const patches = LIGHTS.map((light, index) => {
    const own = material.clone().set('light', [...light, 1]);
    return stage.show(quad(2 / 9), own, [((index + 0.5) * 2) / 9 - 1, 0, 0]);
  });
  for (const [name, curve] of Object.entries(CURVES)) {
    for (const exposure of [1, 2]) {
      Object.assign(camera, { toneMapping: name, exposure });
      const picture = await stage.picture();
      LIGHTS.forEach((light, index) => {
        const expected = bytes(curve(light.map((c) => c * exposure)));
        expectColor(pixelAt(picture, index * 2, 8), [...expected, 255]);
      });
      expect(pixelAt(picture, 17, 8)).toEqual([0xf0, 0x80, 0x08, 255]);
    }
  }

  // With nothing behind it, glass is its colour times its alpha.
  for (const patch of patches) patch.destroy();
  Object.assign(camera, { toneMapping: 'neutral', exposure: 1 });
  stage.surface.background = { color: 0xffffff, alpha: 0 };
  const picture = await stage.pictureOf(glowing([3, 0.5, 0.1], 0.4), quad(1));
  expectColor(
    pixelAt(picture, 9, 9),
    [...bytes(neutral([3, 0.5, 0.1])), 255].map((c) => c * 0.4),
  );
  expect(pixelAt(picture, 0, 0)).toEqual([0, 0, 0, 0]);

  camera.background = { color: 0xf08008, alpha: 0.5 };
  expectColor(pixelAt(await stage.picture(), 0, 0), [0x78, 0x40, 0x04, 127.5]);
});
