import { encodeDds, encodePng, decodeImage } from 'mortise/imaging';
import { expect, it } from 'vitest';
import { fitTexture } from '../../../src/services/textures/fit-texture.js';
import { solid } from '../../support/pictures.js';
import { bc1 } from './support.js';

const fit = async (file, options = {}) =>
  fitTexture(
    await decodeImage(file),
    { data: false, mips: false, srgb: false, ...options },
    new Set(['texture-compression-bc']),
  );

const plain = (texel, premultiplied) => ({
  ...bc1(1, 1, 1, () => 0, { premultiplied }),
  format: 'rgba8unorm',
  levels: [Uint8Array.from(texel)],
});

const [STRAIGHT, PREMULTIPLIED] = [
  [200, 100, 50, 128],
  [100, 50, 25, 128],
];

it.each([
  ['a PNG', () => encodePng(solid(STRAIGHT)), STRAIGHT],
  ['a straight DDS', () => encodeDds(plain(STRAIGHT, false)), STRAIGHT],
  ['a premultiplied DDS', () => encodeDds(plain(PREMULTIPLIED, true)), PREMULTIPLIED],
])('has %s premultiplied once as colour, and as stored as data', async (_, encode, stored) => {
  const firstTexel = async (options) => [...(await fit(encode(), options)).levels[0].slice(0, 4)];
  expect(await firstTexel({})).toEqual(PREMULTIPLIED);
  expect(await firstTexel({ data: true })).toEqual(stored);
});

it('decodes each level of a 250×250 BC1 file, and keeps the blocks of a 256×256 one', async () => {
  const odd = await fit(encodeDds(bc1(250, 250, 8, () => 0xf800)));
  expect(odd.format).toBe('rgba8unorm');
  expect(odd.levels.map(({ length }) => Math.sqrt(length / 4))).toEqual([
    250, 125, 62, 31, 15, 7, 3, 1,
  ]);
  for (const level of odd.levels) expect([...level.slice(-4)]).toEqual([255, 0, 0, 255]);

  const even = await fit(encodeDds(bc1(256, 256, 9, () => 0xf800)));
  expect(even.format).toBe('bc1-rgba-unorm');
  expect(even.levels.slice(-2).map(({ length }) => length)).toEqual([8, 8]);
});
