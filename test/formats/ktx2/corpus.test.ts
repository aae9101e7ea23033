import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { BasisTexture } from '../../../src/formats/ktx2/basis-texture.js';
import { readKtx2 } from '../../../src/formats/ktx2/read-ktx2.js';
import { decodeBlocks } from '../../../src/imaging/blocks/decode-blocks.js';
import { toTextureData } from '../../../src/imaging/to-texture-data.js';
import { describeCorpus } from '../../support/corpus.js';
import { difference, keepPicture } from '../../support/pictures.js';

function meanDifference(a: ArrayLike<number>, b: ArrayLike<number>) {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += Math.abs(a[at] - b[at]);
  return sum / a.length;
}

// Width, depth, layers and levels.
const SHAPES = {
  '3dtex_7_reference_u': [16, 7, 1, 1],
  alpha_simple_basis: [8, 1, 1, 1],
  arraytex_7_mipmap_reference_u: [16, 1, 7, 5],
  color_grid_basis: [1024, 1, 1, 1],
  color_grid_uastc_zstd: [1024, 1, 1, 1],
  color_grid_zstd: [1024, 1, 1, 1],
  'orient-down-metadata-u': [128, 1, 1, 1],
  'orient-up-metadata-u': [128, 1, 1, 1],
  'rgb-mipmap-reference-u': [64, 1, 1, 7],
  'rgba-mipmap-reference-basis': [64, 1, 1, 7],
  'rgba-reference-u': [128, 1, 1, 1],
  texturearray_bc3_unorm: [256, 1, 7, 1],
};

describeCorpus('ktx2', (corpus) => {
  async function plain(name: string) {
    const stored = await readKtx2(corpus.read(`${name}.ktx2`));
    return decodeBlocks(
      toTextureData('transcode' in stored ? stored.transcode('rgba8unorm') : stored),
    );
  }

  it('has only the files that are tested here', () => {
    expect(readdirSync(corpus.path('')).sort()).toEqual(
      Object.keys(SHAPES).map((name) => `${name}.ktx2`),
    );
  });

  it.each(Object.entries(SHAPES))('reads %s', async (name, shape) => {
    const { width, height, depth, layers, levels } = await plain(name);
    expect([width, depth, layers, levels.length]).toEqual(shape);
    keepPicture(`ktx2-${name}`, { width, height: height * depth * layers, data: levels[0] });
  });

  it('gives one picture for both orientations', async () => {
    const [up, down] = await Promise.all(
      ['up', 'down'].map((way) => plain(`orient-${way}-metadata-u`)),
    );
    expect(difference(up.levels[0], down.levels[0])).toBe(0);
  });

  it.each([
    ['color_grid_basis', 3],
    ['color_grid_uastc_zstd', 2],
  ])('transcodes %s close to the lossless file', async (name, tolerance) => {
    const [expected] = (await plain('color_grid_zstd')).levels;
    const basis = (await readKtx2(corpus.read(`${name}.ktx2`))) as BasisTexture;
    for (const format of [
      'rgba8unorm',
      'bc1-rgba-unorm',
      'bc3-rgba-unorm',
      'bc7-rgba-unorm',
    ] as const) {
      const [top] = decodeBlocks(basis.transcode(format)).levels;
      expect(meanDifference(top, expected), format).toBeLessThan(tolerance);
    }
  });
});
